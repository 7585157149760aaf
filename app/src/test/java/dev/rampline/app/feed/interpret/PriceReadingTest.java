package dev.rampline.app.feed.interpret;

import static dev.rampline.rolling.Quantity.EXPORT_PRICE;
import static dev.rampline.rolling.Quantity.FUEL_PRICE;
import static dev.rampline.rolling.Quantity.IMPORT_PRICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.rolling.Quantity;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceReadingTest {
  private static final String HOUR = "2026-01-13T00Z ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          Day-ahead Price [EUR/MWh] > 80.5 > 80.5 > EUR/MWh
          Deutschland/Luxemburg [€/MWh] Originalauflösungen > −3,5 > -3.5 > EUR/MWh
          LBMP ($/MWHr) > 31 > 31 > $/MWh
          £/MWh > 70 > 70 > GBP/MWh
          EUR_per_MWh > 70 > 70 > EUR/MWh
          EURperMWh > 70 > 70 > EUR/MWh
          price_eur_mwh > 70 > 70 > EUR/MWh
          NO1 EUR / MWh > 70 > 70 > EUR/MWh
          Price (TRY/MWh) > 2500 > 2500 > TRY/MWh
          Price per MWh > 70 > 70 > money per MWh
          Preis (ct/kWh) > 8,25 > 82.5 > ct/kWh, multiplied by 10
          Preis in Cent pro kWh inkl. 19% MwSt > 8 > 80 > ct/kWh
          price_ct_kwh > 8 > 80 > ct/kWh
          Prix (c€/kWh) > 8 > 80 > ct/kWh
          Euro-Cent/kWh > 8 > 80 > ct/kWh
          ¢/kWh > 8 > 80 > ct/kWh
          Price (p/kWh inc VAT) > -2.1 > -21 > p/kWh
          Price (GBp/kWh) > 8 > 80 > p/kWh
          Price per kWh (p) > 8 > 80 > p/kWh
          Pris (øre/kWh) > 95 > 950 > øre/kWh
          Spotpris öre/kWh > 95 > 950 > øre/kWh
          NOK/kWh > 0.95 > 950 > NOK/kWh, multiplied by 1000
          Price (USD/MWh) > $1,250.50 > 1250.5 > USD/MWh
          Price (USD/MWh) > ($12.50) > -12.5 > USD/MWh
          Price per MWh > -£12.50 > -12.5 > GBP/MWh
          Price per MWh > EUR -12.50 > -12.5 > EUR/MWh
          Preis/kWh > −0,12 € > -120 > EUR/kWh
          Price (kWh) > 12.5p > 125 > p/kWh
          today > 12,5 ct/kWh > 125 > ct/kWh
          today > €0.12/kWh > 120 > EUR/kWh
          """)
  void convertsToMoneyPerMwhAndNamesTheUnit(
      String title, String cell, String expected, String unit) {
    SampleFile sample = oneRow(title, cell);

    assertThat(sample.hours(IMPORT_PRICE)).isEqualTo(HOUR + expected);
    assertThat(sample.notes()).contains(" in " + unit).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({
    "SpotPriceEUR, 8, EUR/MWh",
    "LMP, 8, whole money per MWh",
    "RRP, 8, whole money per MWh",
    "value_inc_vat, 8, whole money per MWh",
    "Price (ct), 80, ct/kWh",
    "Price per kWh, 8000, whole money per kWh"
  })
  void warnsOfAUnitThatItHadToAssume(String title, String expected, String unit) {
    SampleFile sample = oneRow(title, "8");

    assertThat(sample.hours(IMPORT_PRICE)).isEqualTo(HOUR + expected);
    assertThat(sample.notes()).contains("warning", "taken to be in " + unit, "--unit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Price (EUR/MW)",
        "price_eur_mw",
        "Price (EUR/MWh/h)",
        "Price ($/kWh-month)",
        "Price (kEUR/MWh)",
        "Price (k€/MWh)",
        "Price kEUR per MWh",
        "Price (kEUR)",
        "Price (0.1 ct/kWh)",
        "Price (EUR/100 kWh)",
        "Price (EUR/MWh x 100)",
        "Price (EUR/MWh) (x1000)",
        "Price (mills/kWh)",
        "Price (groszy/kWh)",
        "Price (EUR/GWh)",
        "Price (EUR/MWh or ct/kWh)",
        "Price (EUR/GJ)",
        "Price (%)",
        "Price CT per MWh",
        "Load (MW)",
        "Consumption (kWh)"
      })
  void refusesAUnitThatItUnderstandsOnlyInPartUnlessTheFlagOverridesIt(String title) {
    SampleFile sample = oneRow(title, "8");

    assertThatThrownBy(() -> sample.hours(IMPORT_PRICE, "--column", "#2"))
        .hasMessageContainingAll(title, "not in a known unit of importPrice", "--unit");
    assertThat(sample.hours(IMPORT_PRICE, "--column", "#2", "--unit", "ct/kWh"))
        .isEqualTo(HOUR + "80");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kWh", "EUR", "EUR/MW", "EUR/MWh net", "p/therm"})
  void theFlagMustBeAWholeUnit(String unit) {
    assertThatThrownBy(() -> oneRow("price", "8").hours(IMPORT_PRICE, "--unit", unit))
        .hasMessageContaining("--unit: \"" + unit + "\" is not a unit of importPrice");
  }

  @ParameterizedTest
  @CsvSource({
    "TTF (EUR/MWh), 8, MWh",
    "Gaspreis (ct/kWh), 80, MWh",
    "Henry Hub Spot Price Dollars per Million Btu, 8, MMBtu",
    "Price ($/GJ), 8, GJ",
    "NBP (p/therm), 0.08, therm",
    "Coal (USD/t), 8, tonne",
    "Diesel (ct/l), 0.08, litre",
    "Gas (€/m³), 8, m³"
  })
  void fuelKeepsItsAmountUnlessThatIsKwh(String title, String expected, String amount) {
    SampleFile sample = oneRow(title, "8");

    assertThat(sample.hours(FUEL_PRICE)).isEqualTo(HOUR + expected);
    assertThat(sample.notes())
        .contains("the case must count this fuel in the same unit, " + amount)
        .doesNotContain("warning");
  }

  @Test
  void fuelWithNoAmountPassesWithAWarningButNotInCents() {
    SampleFile sample = oneRow("gas", "8");

    assertThat(sample.hours(FUEL_PRICE)).isEqualTo(HOUR + "8");
    assertThat(sample.notes()).contains("warning", "per unit of fuel");
    assertThatThrownBy(() -> oneRow("Gas price (p)", "8").hours(FUEL_PRICE))
        .hasMessageContaining("does not say per what");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Prices in ct/kWh\ntime;DE\n2026-01-13T00:00Z;8",
        "time;DE\n;ct/kWh\n2026-01-13T00:00Z;8",
        "time;value;unit\n2026-01-13T00:00Z;8;ct/kWh",
        "time;price;unit;currency\n2026-01-13T00:00Z;80;MWH;EUR",
        "time,kind,source,value\n2026-01-13T00:00Z,importPrice,grid,80",
        "time,kind,value,unit\n2026-01-13T00:00Z,load,5,kW\n2026-01-13T00:00Z,import-price,8,p/kWh"
      })
  void findsTheUnitOutsideTheTitle(String text) {
    SampleFile sample = SampleFile.of(folder, text);

    assertThat(sample.hours(IMPORT_PRICE)).isEqualTo(HOUR + "80");
    assertThat(sample.notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          IMPORT_PRICE > Export price (p/kWh);Import price (£/MWh);Import (kWh)
          EXPORT_PRICE > SystemBuyPrice;SystemSellPrice;Volume
          EXPORT_PRICE > Bezugspreis;Einspeisevergütung;Einspeisung
          IMPORT_PRICE > Feed-in tariff;Spot price;Gas price
          EXPORT_PRICE > Import price;Day-ahead (EUR/MWh);CO2 price
          FUEL_PRICE > Day-ahead price;Gas price;Gas (MWh)
          IMPORT_PRICE > TOTALDEMAND;RRP;PTID
          IMPORT_PRICE > Marginal Cost Losses ($/MWHr);LBMP ($/MWHr);Marginal Cost Congestion ($/MWHr)
          IMPORT_PRICE > Tariff 1 (kWh);Unit rate;Cost (€)
          LOAD > RRP;TOTALDEMAND;Demand LMP
          LOAD > EUR_per_MWh;site;Strompreis
          LOAD > Load cost (€/MWh);Tariff 1 (MWh);ct/kWh
          LOAD > Preis pro kWh;CT (MW);SpotPriceEUR
          HEAT_DEMAND > Wärmepreis;Wärme;Heat (EUR/MWh)
          """)
  void picksTheMiddleColumn(Quantity kind, String titles) {
    assertThat(oneRow(titles, "1;2;3").hours(kind)).isEqualTo(HOUR + "2");
  }

  @ParameterizedTest
  @CsvSource({
    "IMPORT_PRICE, Load",
    "IMPORT_PRICE, Import (kWh)",
    "IMPORT_PRICE, Export price",
    "IMPORT_PRICE, Cost (EUR)",
    "FUEL_PRICE, LMP",
    "LOAD, EUR_per_MWh",
    "LOAD, Spot"
  })
  void doesNotTakeTheOnlyColumnIfItIsSomethingElse(Quantity kind, String title) {
    assertThatThrownBy(() -> oneRow(title, "8").hours(kind))
        .hasMessageContaining("no column looks like");
  }

  @Test
  void aChosenPriceIsNoLoad() {
    assertThatThrownBy(() -> oneRow("EUR_per_MWh", "8").load("--column", "#2"))
        .hasMessageContaining("holds a price, not load");
    assertThatThrownBy(() -> oneRow("a", "€8").load("--column", "#2"))
        .hasMessageContaining("\"€\" is not a unit of load");
  }

  @Test
  void twoCurrenciesAreAChoice() {
    SampleFile columns = oneRow("SpotPriceDKK;SpotPriceEUR", "600;80");
    assertThatThrownBy(() -> columns.hours(IMPORT_PRICE))
        .hasMessageContainingAll("SpotPriceDKK", "SpotPriceEUR", "--column");
    assertThat(columns.hours(IMPORT_PRICE, "--column", "EUR")).isEqualTo(HOUR + "80");

    SampleFile rows = oneRow("price;currency", "80;EUR\n2026-01-13T01:00Z;600;DKK");
    assertThatThrownBy(() -> rows.hours(IMPORT_PRICE))
        .hasMessageContaining("line 3: the currency changes from \"EUR\" to \"DKK\"");

    SampleFile signs = oneRow("price", "€80\n2026-01-13T01:00Z;$80");
    assertThatThrownBy(() -> signs.hours(IMPORT_PRICE))
        .hasMessageContaining("line 3: the unit changes from EUR to $");
  }

  @Test
  void aPriceThatLooksLikeAGapMarkerIsKeptWithAWarning() {
    SampleFile sample = oneRow("EUR/MWh", "-99.9");

    assertThat(sample.hours(EXPORT_PRICE)).isEqualTo(HOUR + "-99.9");
    assertThat(sample.notes()).contains("warning: line 2: \"-99.9\" is read as a price");
  }

  @Test
  void rangesOfQuarterHoursAreAveragedAndHoursAreHeld() {
    SampleFile quarters =
        SampleFile.of(
            folder,
            """
            "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|XX"
            "01.01.2026 00:00 - 01.01.2026 00:15","10.00","EUR"
            "01.01.2026 00:15 - 01.01.2026 00:30","-20.00","EUR"
            "01.01.2026 00:30 - 01.01.2026 00:45","30.00","EUR"
            "01.01.2026 00:45 - 01.01.2026 01:00","40.00","EUR"
            """);
    assertThat(quarters.hours(IMPORT_PRICE)).isEqualTo("2025-12-31T23Z 15");

    List<TimeSeries> hours = oneRow("ct/kWh", "8\n2026-01-13T01:00Z;9").feeds(IMPORT_PRICE);
    assertThat(hours.get(0).averaged(Instant.EPOCH, Duration.ofMinutes(30)).values())
        .containsExactly(80.0, 80.0, 90.0, 90.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MTU (UTC),Area,EUR/MWh\n13/01/2026 00:00:00 - 13/01/2026 01:00:00,BZN|XX,80",
        "Datum;von;Zeitzone von;bis;Zeitzone bis;ct/kWh\n13.01.2026;00:00;UTC;01:00;UTC;8"
      })
  void readsARangeBesideABarInACellOrSplitOverColumns(String text) {
    assertThat(SampleFile.of(folder, text).hours(IMPORT_PRICE)).isEqualTo(HOUR + "80");
  }

  private SampleFile oneRow(String titles, String cells) {
    return SampleFile.of(folder, "time;" + titles + "\n2026-01-13T00:00Z;" + cells + "\n");
  }
}
