package dev.lotwise.scenarios.internal;

import umontreal.ssj.rng.RandomStream;

/**
 * SplitMix64 (Steele, Lea and Flood 2014) as an SSJ stream. Each draw seeks to a hashed position of
 * its own, so a sampler may use any number of uniforms without moving other draws.
 */
final class KeyedStream implements RandomStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long start;
  private long substream;
  private long state;

  /** The key of a numbered part of another key. */
  static long key(long parent, long part) {
    return mix(parent + GOLDEN_GAMMA * (part + 1));
  }

  /** The key of a named part. The length comes first, so that "ab", "c" differs from "a", "bc". */
  static long key(long parent, String part) {
    long key = key(parent, part.length());
    for (int at = 0; at < part.length(); at++) {
      key = key(key, part.charAt(at));
    }
    return key;
  }

  private static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  void seek(long key) {
    start = key;
    resetStartStream();
  }

  /** A uniform number that is never 0 or 1, where inverse distributions are infinite. */
  @Override
  public double nextDouble() {
    state += GOLDEN_GAMMA;
    return ((mix(state) >>> 12) + 0.5) * 0x1p-52;
  }

  @Override
  public int nextInt(int lowest, int highest) {
    return (int) (lowest + (long) (nextDouble() * (highest + 1.0 - lowest)));
  }

  @Override
  public void nextArrayOfDouble(double[] values, int from, int count) {
    for (int at = from; at < from + count; at++) {
      values[at] = nextDouble();
    }
  }

  @Override
  public void nextArrayOfInt(int lowest, int highest, int[] values, int from, int count) {
    for (int at = from; at < from + count; at++) {
      values[at] = nextInt(lowest, highest);
    }
  }

  @Override
  public void resetStartStream() {
    substream = start;
    resetStartSubstream();
  }

  @Override
  public void resetStartSubstream() {
    state = substream;
  }

  @Override
  public void resetNextSubstream() {
    substream = key(substream, "next");
    resetStartSubstream();
  }

  @Override
  public String toString() {
    return "SplitMix64 at " + Long.toHexString(state);
  }
}
