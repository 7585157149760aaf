package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'time':'$0','load_kw':1500},{'load_kw':2125,'time':'$1'}]",
        "{'time':'$0','MW':1.5}\n{'time':'$1','MW':2.125}",
        "[{'made':'$1','data':[{'t':'$0','v':'1500'},{'t':'$1','v':'2125'}],'meta':{'unit':'kW'}}]",
        "[{'time':'$0','load':{'value':1500,'unit':'kW'}},{'time':'$1','load':{'value':2125,'unit':'kW'}}]",
        "{'utc_offset_seconds':3600,'hourly_units':{'load':'kW'},'daily_units':{'load':'GWh'},'hourly':{'time':['2026-03-14T01:00','2026-03-14T02:00'],'load':[1500,2125]}}",
        "{'unix_seconds':[1773446400,1773450000,1773453600],'load':[1.5,2.125,null],'unit':'MW'}",
        "{'today':[{'time':'$0','MW':1.5}],'tomorrow':[{'time':'$1','MW':2.125}]}",
        "{'timezone':'UTC','days':[{'date':'2026-03-14','hours':[{'time':'00:00','MW':1.5},{'time':'01:00','MW':2.125}]}]}",
        "{'site':'a'}\ntime,MW\n$0,1.5\n$1,2.125",
      })
  void findsTheSameTableIn(String text) {
    SampleFile sample = json(text);
    assertThat(sample.load()).isEqualTo("2026-03-14T00Z 1.5 2.125");
    assertThat(sample.notes()).doesNotContain("assumed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'unit':'EUR/kWh'", "'currency':'EUR','unit':'kWh'"})
  void theEnvelopeGivesAPricesUnit(String facts) {
    assertThat(
            json("{'prices':[{'start':'$0','price':0.125}]," + facts + "}")
                .hours(Quantity.IMPORT_PRICE))
        .isEqualTo("2026-03-14T00Z 125");
  }

  @Test
  void whatDiffersBetweenEnvelopesBecomesAColumn() {
    SampleFile sample =
        json(
            "[{'area':'N','rows':[{'time':'$0','load':1}],'unit':'MW'},{'area':'S','rows':[{'time':'$0','load':2}],'unit':'GW'}]");
    assertThat(sample.load("--where", "area=S")).isEqualTo("2026-03-14T00Z 2000");
  }

  @Test
  void theLongestListIsReadUnlessAnotherIsPicked() {
    SampleFile sample =
        json("{'daily':{'time':['$0'],'peak MW':[9]},'hourly':{'time':['$0','$1'],'MW':[1,2]}}");
    assertThat(sample.load()).isEqualTo("2026-03-14T00Z 1 2");
    assertThat(sample.notes()).contains("warning: reading the list \"hourly\" and not \"daily\"");
    assertThat(sample.load("--sheet", "daily")).isEqualTo("2026-03-14T00Z 9");
  }

  @Test
  void listsLongerThanTheSampleAreReadToTheirEnd() {
    String times = list(n -> "'" + Instant.EPOCH.plusSeconds(3600L * n) + "'");
    String records =
        list(n -> "{'time':'" + Instant.EPOCH.plusSeconds(3600L * n) + "','MW':" + (n + 1) + "}");
    String expected = "1970-01-01T00Z " + SampleFile.upTo(400);
    assertThat(json("{'né':0, 'time': " + times + ",'MW':" + list(n -> "" + (n + 1)) + "}").load())
        .isEqualTo(expected);
    assertThat(json("{'né':0, 'rows': " + records + "}").load()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "[{'time':'$0','load':1},{'time' > not valid JSON",
        "{'date':'2026-03-14','count':0,'rows':[]} > no list of records",
        "{'time':['$0','$1'],'load':[1]} > differ in length",
        "[{'load':1},{'load':2}] > no time column",
        "[{'time':'$0','load':1,'load':2}] > twice",
        "[{'time':'$0','load':1},{'time':'$1','load':'x'}] > record 2: \"x\"",
      })
  void refusesNamingTheCause(String text, String cause) {
    assertThatThrownBy(json(text)::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static String list(IntFunction<String> item) {
    return IntStream.range(0, 400).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
  }

  private SampleFile json(String text) {
    return SampleFile.of(
        folder,
        text.replace('\'', '"')
            .replace("$0", "2026-03-14T00:00Z")
            .replace("$1", "2026-03-14T01:00Z"));
  }
}
