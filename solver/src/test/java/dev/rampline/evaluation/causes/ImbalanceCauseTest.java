package dev.rampline.evaluation.causes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.dispatch.RandomFleet;
import dev.rampline.evaluation.BalanceRules;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImbalanceCauseTest {
  private static final String G = "{'id':'G','minMw':0,'maxMw':100,'cost':{'linear':10}";
  private static final String BATTERY =
      "'storage':[{'id':'B','minMw':-50,'maxMw':50,'capacityMwh':100,'initialMwh':20";
  private static final String LAKE =
      "'hydro':[{'id':'H','minMw':0,'maxMw':50,'minVolume':0,'maxVolume':100,'initialVolume':20,"
          + "'minDischarge':0,'maxDischarge':50,'output':{'discharge':1}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'thermal':["
            + G
            + "}] | 'load':[150] | the load of 150 MW is above the 100 MW that the units in service can give",
        "'thermal':["
            + G
            + "}],'losses':{'units':['G'],'b':[[0.001]]} | 'load':[95] | the load with its losses of 105 MW is above the 100 MW that the units in service can give now",
        "'thermal':[" + G + "}] | 'load':[50],'available':{'G':[false]} | G is out of service",
        "'thermal':["
            + G
            + ",'rampUpMwPerHour':10,'initialMw':20}] | 'load':[50] | G is at its ramp limit",
        "'thermal':["
            + G
            + ",'rampUpMwPerHour':10}] | 'load':[0,50],'available':{'G':[false,true]} | G is at its ramp limit",
        "'thermal':["
            + G
            + ",'rampDownMwPerHour':10}] | 'load':[90,20,20,20] | G is held by the ramp to its next output",
        "'thermal':["
            + G
            + ",'prohibitedZones':[[40,90]]}] | 'load':[50] | G is at the edge of a prohibited zone",
        "'thermal':[" + G + "}]," + BATTERY + "}] | 'load':[140] | B runs empty",
        "'thermal':["
            + G
            + "}],"
            + BATTERY
            + ",'finalMwh':10}] | 'load':[140] | B is held back by its final target",
        "'thermal':["
            + G
            + "}],"
            + BATTERY
            + "}] | 'load':[140,100],'driving':{'B':[0,15]},'available':{'B':[true,false]} | B has none to spare, as it runs empty later",
        "'thermal':[" + G + "}]," + LAKE + "}] | 'load':[140] | H runs empty",
        "'thermal':["
            + G
            + "}],"
            + LAKE
            + ",'finalVolume':10}] | 'load':[140] | H is held back by its final target",
        "'thermal':["
            + G
            + "}],'solar':[{'id':'S','ratedMw':80}] | 'load':[140],'irradiance':{'S':[0]} | S is short of sun; G is at its maximum",
        "'thermal':["
            + G
            + "}],'wind':[{'id':'W','ratedMw':80,'cutInSpeed':3,'ratedSpeed':12,'cutOutSpeed':25}] | 'load':[140],'windSpeed':{'W':[4]} | W is short of wind; G is at its maximum",
        "'thermal':[{'id':'G','minMw':60,'maxMw':100,'cost':{'linear':10}}] | 'load':[50] | the load of 50 MW is below the 60 MW that the units in service must give",
        "'thermal':["
            + G
            + ",'rampDownMwPerHour':10,'initialMw':90}] | 'load':[50] | G is at its ramp limit",
        "'thermal':["
            + G
            + "}],'boilers':[{'id':'K','minMwth':0,'maxMwth':30,'cost':{'linear':5}}] | 'load':[50],'heatDemand':[40] | the heat demand of 40 MWth is above the 30 MWth that the units in service can give",
        "'chp':[{'id':'C','cost':{'power':10},'region':[[0,0],[100,0],[100,50]]}] | 'load':[20],'heatDemand':[40] | C is at the edge of its region of heat and power",
      })
  void namesWhatBindsAndNothingElse(String units, String series, String cause) {
    assertThat(warnings(parse(units, series)))
        .first()
        .asString()
        .matches("interval \\d: [a-z ]+ of [\\d.]+ MW(th)?: \\Q" + cause + "\\E");
  }

  /** A step of 1 MW up this curve would cost 20,000 a MWh. */
  @Test
  void aHomesUnitIsJudgedAtItsOwnSize() {
    Case home =
        parse(
            "'thermal':[{'id':'G','minMw':0,'maxMw':1e9,'cost':{'linear':300,'quadratic':20000},"
                + "'rampUpMwPerHour':0.0001,'initialMw':0.0001}]",
            "'load':[0.0009]");
    Interval ramped = Interval.builder().powerMw(Map.of("G", 0.0002)).unservedMw(0.0007).build();

    assertThat(ImbalanceCause.all(BalanceRules.UNSERVED, Problem.of(home), List.of(ramped), 0))
        .extracting(ImbalanceCause::restraint)
        .containsExactly(Restraint.RAMP);
  }

  @Test
  void aUnitThatRisesUntilItCostsAsMuchAsSheddingIsDear() {
    Case steep =
        parse(
            "'thermal':[{'id':'G','minMw':0,'maxMw':100,'cost':{'quadratic':100}}]", "'load':[80]");

    assertThat(warnings(steep))
        .singleElement()
        .asString()
        .contains("G costs more than unservedCost");
  }

  @Test
  void aNetworkThatStrandsPowerIsNamed() {
    Case grid = BuiltInCases.named("ieee30-wind-solar").withSeries(Series.ofLoad(450));

    assertThat(warnings(grid))
        .anyMatch(warning -> warning.contains("the network is at its limits"));
  }

  @Test
  void inOverloadedRandomFleetsHardlyAUnitIsLeftUnexplained() {
    List<String> unserved = new ArrayList<>();
    for (int seed = 0; seed < 30; seed++) {
      Case fleet = new RandomFleet(seed, 6, 6, 60).system;
      Series usual = fleet.series();
      List<Double> load = usual.load().stream().map(mw -> 1.6 * mw).toList();
      Series heavy = new Series(null, load, usual.heatDemand(), usual.perUnit(), usual.available());
      unserved.addAll(warnings(fleet.withSeries(heavy)));
    }
    unserved.removeIf(warning -> !warning.contains(": unserved "));

    assertThat(unserved).hasSizeGreaterThan(50).allMatch(text -> text.matches(".*W(th)?: \\w.*"));
    assertThat(unserved)
        .filteredOn(text -> text.contains("room that is not used"))
        .hasSizeLessThan(unserved.size() / 20);
  }

  @Test
  void aLongListOfUnitsIsCut() {
    assertThat(Restraint.RAMP.of(List.of("A", "B"))).isEqualTo("A and B are at their ramp limits");
    assertThat(Restraint.RAMP.of(List.of("ABCDEFGHIJ".split(""))))
        .startsWith("A, B, C, D, E and 5 more are");
  }

  private static Case parse(String units, String series) {
    return CaseJson.parse(
        ("{'name':'test'," + units + ",'series':{" + series + "}}").replace('\'', '"'));
  }

  private static List<String> warnings(Case system) {
    return new Dispatcher().solve(Problem.of(system), SolveOptions.DEFAULT).warnings();
  }
}
