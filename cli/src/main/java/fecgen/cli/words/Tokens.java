package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.util.List;

/** Cuts text into words and single marks, and drops its comments. */
final class Tokens {
  /** The text that opens a comment, and that which closes it. */
  record Comment(String open, String close) {}

  static final List<Comment> C_COMMENTS =
      List.of(new Comment("//", "\n"), new Comment("#", "\n"), new Comment("/*", "*/"));

  static final int LONGEST = 256;

  private final TextSource source;
  private final String marks;
  private final List<Comment> comments;
  private boolean startsLine;
  private boolean lineIsNew = true;

  Tokens(TextSource source, String marks, List<Comment> comments) {
    this.source = source;
    this.marks = marks;
    this.comments = comments;
  }

  /** Empty at the end of the file. */
  String next() throws IOException {
    var token = new StringBuilder();
    for (int c = source.peek(); c != TextSource.END; c = source.peek()) {
      boolean isMark = marks.indexOf(c) >= 0;
      if (!token.isEmpty() && (isMark || c <= ' ')) {
        break;
      }
      source.read();
      lineIsNew |= c == '\n';
      if (c <= ' ') {
        continue;
      }
      if (skipsComment(c)) {
        if (token.isEmpty()) {
          continue;
        }
        break;
      }
      if (token.isEmpty()) {
        startsLine = lineIsNew;
        lineIsNew = false;
      }
      if (token.append((char) c).length() > LONGEST) {
        throw source.error(
            "%s is too long for a symbol: the limit is %d characters. Put a blank between symbols."
                .formatted(quote(token), LONGEST));
      }
      if (isMark) {
        break;
      }
    }
    return token.toString();
  }

  /** Whether the last token was the first on its line. */
  boolean startsLine() {
    return startsLine;
  }

  private boolean skipsComment(int first) throws IOException {
    for (Comment comment : comments) {
      String open = comment.open();
      if (open.charAt(0) == first && (open.length() == 1 || open.charAt(1) == source.peek())) {
        if (open.length() > 1) {
          source.read();
        }
        skip(comment);
        return true;
      }
    }
    return false;
  }

  private void skip(Comment comment) throws IOException {
    String start = source.place();
    String close = comment.close();
    int previous = 0;
    for (int c = source.read(); c != TextSource.END; previous = c, c = source.read()) {
      lineIsNew |= c == '\n';
      if (c == close.charAt(close.length() - 1)
          && (close.length() == 1 || previous == close.charAt(0))) {
        return;
      }
    }
    if (!close.equals("\n")) {
      throw new InvalidInputException(
          "%s: this %s comment is never closed.".formatted(start, comment.open()));
    }
  }
}
