package dev.rampline.app.feed.words;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words by which a title names a price, in the form that {@link Names#words} gives them. */
public final class PriceWords {
  public static final Pattern PRICE =
      Pattern.compile(
          "price|preis|prijs|pris(er)?\\b|vergutung|einspeisetarif|unit rate|"
              + "\\b(prix|precio|prezzo|preco|hinta|cena|lb?mp|rrp|mcp|smp|hoep)\\b");

  /** A meter's registers and a market's volumes have these names too. */
  public static final Pattern PERHAPS_PRICE = Pattern.compile("tarif|spot\\b");

  public static final Pattern IMPORT =
      Pattern.compile("import|purchas|bezug|einkauf|achat|inkoop|afname|\\bbuy(?! ?back)");

  public static final Pattern EXPORT =
      Pattern.compile(
          "export|feed ?in|einspeis|verkauf|vergutung|inje[ck]t|teruglever|outgoing|buy ?back|\\b(sell|sales?\\b|vente)");

  public static final Pattern FUEL =
      Pattern.compile(
          "fuel|brennstoff|erdgas|heizol|kohle|diesel|biomass|biogas|pellet|henry hub|\\bgas|\\b(gaz|coal|oil|lng|ttf|nbp)\\b");

  public static final Pattern ELECTRICITY =
      Pattern.compile("ele[ck]tri|strom|\\b(power|elec|elspot|lb?mp|rrp)\\b");

  /** A part of a price, or the price of something that is not dispatched by it. */
  public static final Pattern OTHER_PRICE =
      Pattern.compile(
          "(?<!incl? |including |with )\\b(congestion|loss(es)?|fees?|co2|carbon|eua|reserves?)\\b|netzentgelt|exchange rate");

  /** Money that was paid, unless a unit says that it is per something. */
  public static final Pattern SUM = Pattern.compile("cost|kosten|amount|betrag|revenue|charge");

  private static final Pattern FILLER = Pattern.compile("^(in|rate|value|unit|vat|ahead)$");

  private PriceWords() {}

  /** Whether a word before "per kWh" names the price, and so is not some unknown money. */
  static boolean canPrecedeUnit(String word) {
    return Stream.of(PRICE, PERHAPS_PRICE, IMPORT, EXPORT, FUEL, ELECTRICITY, SUM, FILLER)
        .anyMatch(words -> words.matcher(Names.words(word)).find());
  }
}
