package dev.lotwise.formats.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The one place where input is opened and decoded. */
public final class TextFile {
  private static final int MOST_MEGABYTES = 256;
  private static final char UNDECODED = '\uFFFD';
  private static final Pattern BEYOND_ASCII =
      Pattern.compile("[A-Za-z]{0,20}[^\\p{ASCII}]\\p{L}{0,20}");

  private TextFile() {}

  /** A file's text, with plain line feeds; empty after a fault. */
  public static Optional<String> read(Path file, Faults faults) {
    faults.opened(file);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
      if (bytes.length > MOST_MEGABYTES << 20) {
        faults.add(file, 0, "is larger than the " + MOST_MEGABYTES + " MB that Lotwise reads.");
        return Optional.empty();
      }
      return decode(file, bytes, faults);
    } catch (NoSuchFileException e) {
      faults.add(file, 0, "there is no such file.");
    } catch (AccessDeniedException e) {
      faults.add(file, 0, "cannot be read: permission denied.");
    } catch (IOException e) {
      faults.add(
          file,
          0,
          Files.isDirectory(file)
              ? "is a folder. Name a file in it."
              : "cannot be read: " + e.getMessage());
    }
    return Optional.empty();
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  private static Optional<String> decode(Path file, byte[] bytes, Faults faults) {
    Charset charset = charsetOf(bytes);
    String text;
    boolean guessed = false;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
        faults.add(
            file, 0, "starts as " + charset + " text but does not stay so. Save it as UTF-8.");
        return Optional.empty();
      }
      String lenient = new String(bytes, UTF_8);
      if (isMostlyUtf8(lenient)) {
        faults.add(
            file,
            lineAt(lenient, lenient.indexOf(UNDECODED)),
            "mixes UTF-8 with another encoding. Retype the damaged letter, and save it as UTF-8.");
        return Optional.empty();
      }
      text = new String(bytes, Charset.forName("windows-1252"));
      guessed = true;
    }
    // DOS programs end a file with Ctrl-Z.
    text =
        text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n').replace("\u001A", "");
    if (text.indexOf('\0') >= 0) {
      faults.add(file, 0, "is not a text file. If it is a workbook, save the sheet as CSV.");
      return Optional.empty();
    }
    if (text.startsWith("```")) {
      faults.add(file, 1, "starts with a Markdown fence. Remove the lines with ```.");
      return Optional.empty();
    }
    Matcher word = BEYOND_ASCII.matcher(text);
    if (guessed && word.find()) {
      faults.warn(
          file,
          lineAt(text, word.start()),
          "is not UTF-8 and was read as Windows-1252. If \""
              + word.group()
              + "\" looks wrong, save the file as UTF-8.");
    }
    return Optional.of(text);
  }

  private static boolean isMostlyUtf8(String text) {
    long beyondAscii = text.chars().filter(letter -> letter > 127).count();
    return 2 * text.chars().filter(letter -> letter == UNDECODED).count() <= beyondAscii;
  }

  static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(letter -> letter == '\n').count();
  }

  /** By the byte-order mark, or else by where the zero bytes of ASCII letters fall. */
  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0) ? UTF_16BE : UTF_8;
  }

  private static boolean mostlyZero(byte[] bytes, int half) {
    int pairs = Math.min(bytes.length / 2, 500);
    long zeros =
        IntStream.range(0, pairs)
            .filter(pair -> bytes[2 * pair + half] == 0 && bytes[2 * pair + 1 - half] != 0)
            .count();
    return zeros > pairs / 2;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> bytes[at] == (byte) mark[at]);
  }
}
