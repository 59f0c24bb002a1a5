package dev.lotwise.formats.internal.input;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML. An alias shares its anchor's tree, so aliases cannot multiply the memory used. */
final class YamlTree {
  private final Path file;
  private final Faults faults;
  private final IdentityHashMap<Node, Tree> anchored = new IdentityHashMap<>();

  YamlTree(Path file, Faults faults) {
    this.file = file;
    this.faults = faults;
  }

  Optional<Tree> parse(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(100_000);
    try {
      List<Tree> documents = new ArrayList<>();
      for (Node document : new Yaml(options).composeAll(new StringReader(text))) {
        if (!document.getTag().equals(Tag.NULL)) {
          documents.add(tree(document));
        }
      }
      if (documents.isEmpty()) {
        faults.add(file, 0, "is empty.");
      } else if (documents.size() > 1) {
        faults.add(
            file,
            documents.get(1).line(),
            "a second document starts here. Remove the --- above, or keep one document in a file.");
      }
      return documents.stream().findFirst();
    } catch (MarkedYAMLException e) {
      faults.add(file, e.getProblemMark().getLine() + 1, "this is not valid YAML: " + explain(e));
      noteNoBreakSpace(text);
    } catch (ReaderException e) {
      faults.add(
          file,
          TextFile.lineAt(text, text.indexOf(e.getCodePoint())),
          "the control character U+%04X is not allowed. Remove it.".formatted(e.getCodePoint()));
    } catch (YAMLException e) {
      faults.add(file, 0, "this is not valid YAML: " + e.getMessage() + ".");
    }
    return Optional.empty();
  }

  /** Text copied from a web page looks right, but YAML does not take these for spaces. */
  private void noteNoBreakSpace(String text) {
    Matcher found = Pattern.compile("(?m)(^ *-?|:)\u00A0").matcher(text);
    if (found.find()) {
      faults.add(
          file,
          TextFile.lineAt(text, found.end()),
          "this line has a no-break space. Replace each with a plain space.");
    }
  }

  private static String explain(MarkedYAMLException e) {
    if (e.getProblem().contains("(TAB)")) {
      return "it has a tab. Use spaces.";
    }
    String context =
        e.getContext() == null || e.getContextMark() == null
            ? ""
            : ", " + e.getContext() + " that starts on line " + (e.getContextMark().getLine() + 1);
    return e.getProblem()
        + context
        + ". Check the indentation and brackets, and put quotes around text with a colon in it.";
  }

  private Tree tree(Node node) {
    if (node.getAnchor() == null) {
      return convert(node);
    }
    Tree tree = anchored.get(node);
    if (tree == null) {
      tree = convert(node);
      anchored.put(node, tree);
    }
    return tree;
  }

  private Tree convert(Node node) {
    int line = line(node);
    if (node.isTwoStepsConstruction()) {
      faults.add(
          file,
          line,
          "the anchor &" + node.getAnchor() + " contains an alias of itself. Remove the alias.");
      return new Tree.Mapping(line, Map.of());
    }
    if (!node.getTag().startsWith(Tag.PREFIX)) {
      faults.add(
          file,
          line,
          "the tag "
              + node.getTag()
              + " is not supported. Remove it, or put quotes around text that starts with !.");
    }
    if (node instanceof ScalarNode scalar) {
      return new Tree.Scalar(line, scalar.getValue(), node.getTag().equals(Tag.NULL));
    }
    if (node instanceof SequenceNode sequence) {
      return new Tree.Sequence(line, sequence.getValue().stream().map(this::tree).toList());
    }
    return mapping((MappingNode) node);
  }

  private Tree mapping(MappingNode node) {
    Map<String, Tree.Entry> entries = new LinkedHashMap<>();
    List<Tree> merged = new ArrayList<>();
    for (NodeTuple pair : node.getValue()) {
      Tree value = tree(pair.getValueNode());
      int line = line(pair.getKeyNode());
      if (pair.getKeyNode().getTag().equals(Tag.MERGE)) {
        merged.addAll(value instanceof Tree.Sequence several ? several.elements() : List.of(value));
      } else if (pair.getKeyNode() instanceof ScalarNode key) {
        Document.put(entries, key.getValue(), new Tree.Entry(line, value), file, faults);
      } else {
        faults.add(file, line, "a key must be a word, not a list or a map. Check the brackets.");
      }
    }
    for (Tree defaults : merged) {
      if (defaults instanceof Tree.Mapping mapping) {
        mapping.entries().forEach(entries::putIfAbsent);
      } else {
        faults.add(file, line(node), "the merge key << needs a map, as in <<: *anchor.");
      }
    }
    return new Tree.Mapping(line(node), entries);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
