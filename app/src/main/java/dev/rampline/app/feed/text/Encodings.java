package dev.rampline.app.feed.text;

import dev.rampline.model.internal.TextFile;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks a file's encoding from its first bytes. */
final class Encodings {
  /** Each is the widest of its family: Shift-JIS, EUC-JP, GB2312 and GBK, Big5, EUC-KR. */
  private static final List<String> EAST_ASIAN =
      List.of("windows-31j", "EUC-JP", "GB18030", "x-windows-950", "x-windows-949");

  /**
   * The same bytes are often valid in all of those, and a header is too short for statistics. But
   * only the right one turns them into the words of a table of times.
   */
  private static final Pattern USUAL_WORDS =
      Pattern.compile(
          "年月|日[付時时期射]|[時时][間间刻段]|需[要用]|実績|予測|[預预][測测]|[単单單]位|[発发發用供][電电]|[電电][力量價价]|[負负][荷載]|功率|使用量|"
              + "[気气氣][温溫]|[温溫]度|[風风]速|[価价價]格|[万萬千]kW|"
              + "일시|일자|날짜|시간|시각|수요|부하|전력|발전|기온|풍속|일사|단위|가격|사용량");

  /** Western text never has so many letters in a row from beyond ASCII. */
  private static final Pattern GARBLED = Pattern.compile("\\uFFFD|[^\\p{ASCII}\\u00A0]{4}");

  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Encodings() {}

  /** A byte-order mark overrules {@code stated}, so that one flag can serve files of both sorts. */
  static Charset of(byte[] start, @Nullable Charset stated) {
    Charset usual = TextFile.charsetOf(start);
    if (stated != null) {
      boolean marked = new String(start, usual).startsWith("\uFEFF");
      return marked ? usual : stated;
    }
    if (!usual.equals(WESTERN)) {
      return usual;
    }
    Charset best = usual;
    long most = 0;
    for (String name : EAST_ASIAN.stream().filter(Charset::isSupported).toList()) {
      String text = decoded(start, Charset.forName(name));
      long words = text.indexOf('\uFFFD') >= 0 ? 0 : USUAL_WORDS.matcher(text).results().count();
      if (words > most) {
        best = Charset.forName(name);
        most = words;
      }
    }
    return best;
  }

  /** Whether the bytes make no sense in that encoding. */
  static boolean garbles(Charset charset, byte[] start) {
    String text = decoded(start, charset);
    return charset.equals(WESTERN) ? GARBLED.matcher(text).find() : text.indexOf('\uFFFD') >= 0;
  }

  /** Without the last character, which the end of the sample may have cut. */
  private static String decoded(byte[] start, Charset charset) {
    String text = new String(start, charset);
    return text.substring(0, Math.max(0, text.length() - 1));
  }
}
