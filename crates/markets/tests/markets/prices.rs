//! Price files in the shapes that their sources give them. The figures are made up.

use chrono::NaiveDate;
use frs_markets::{DateOrder, Error, Mark, Options, Prices, Remedy};

/// From Friday 12 January 2024 to the Tuesday after.
const DAILY: [f64; 5] = [2049.5, 2049.5, 2049.5, 2049.5, 2028.25];

fn date(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

fn with(change: impl Fn(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

#[track_caller]
fn read(text: &str, options: &Options) -> (String, Vec<f64>) {
    let prices = Prices::read(text, options).unwrap_or_else(|error| panic!("{text}: {error}"));
    (prices.first().to_string(), prices.daily(prices.first(), prices.days()).unwrap())
}

#[track_caller]
fn refusal(text: &str) -> Error {
    Prices::read(text, &Options::default()).expect_err(text)
}

#[test]
fn every_shape_gives_the_same_days() {
    for text in [
        // Yahoo, as it is downloaded, pasted, and saved by yfinance.
        "Date,Open,High,Low,Close,Adj Close,Volume\n2024-01-12,1,2,3,2049.500000,9,20240105\n2024-01-15,null,null,null,null,null,null\n2024-01-16,1,2,3,2028.250000,8,0",
        "Date\tOpen\tAdj Close**\tClose*\nJan 16, 2024\t1\t8\t2,028.25\nJan 12, 2024\t1\t9\t2,049.50\n*Close price adjusted for splits.",
        "Price,Close,High\nTicker,GC=F,GC=F\nDate,,\n2024-01-12 00:00:00-05:00,2049.5,1\n2024-01-16 00:00:00-05:00,2028.25,1",
        // Stooq.
        "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<CLOSE>\nXAUUSD,D,20240112,000000,1,2049.5\nXAUUSD,D,20240116,000000,1,2028.25",
        // Investing.com, in English and in German.
        "\u{feff}\"Date\",\"Price\",\"Open\",\"Vol.\",\"Change %\"\r\n\"01/16/2024\",\"2,028.25\",\"2,050.00\",\"1.2K\",\"-1.04%\"\r\n\"01/12/2024\",\"2,049.50\",\"2,030.00\",\"\",\"1.00%\"\r\n",
        "\"Datum\",\"Zuletzt\",\"Eröffn.\"\n\"16.01.2024\",\"2.028,25\",\"1,00\"\n\"12.01.2024\",\"2.049,50\",\"1,00\"",
        // Nasdaq, FRED and the LBMA.
        "Date,Close/Last,Volume,Open\n01/16/2024,$2028.25,5,$1\n01/12/2024,$2049.50,6,$1",
        "observation_date,GOLDPMGBD228NLBM\n2024-01-11,.\n2024-01-12,2049.50\n2024-01-15,\n2024-01-16,2028.25",
        "London prices\n\nDate,USD\n16-Jan-24,2028.25\n12-Jan-24,2049.50\n",
        // Spreadsheets.
        "sep=;\rGoldpreis;;\r;;\rDatum;Schlusskurs;\r12.01.2024;2 049,50 €;\r16.01.2024;2\u{a0}028,25 €;\rMittel;2038,88;",
        "Last update,2024-02-01,3\nDate,Close,Note\n2024-01-12,2049.5,\"two\nlines\"\n2024-01-16,2028.25,",
        "\"\",\"day\",\"gold\"\n\"1\",\"2024/1/12\",2049.5\n\"2\",\"2024/1/16\",2.02825e3",
        "Close|When\nCHF 2'049.50|Friday, January 12th, 2024\nCHF 2'028.25|Tue 16 Jan 2024 4:00 PM",
        // Typed, with a repeat, out of order, and joined from two files.
        "2024-01-12 2049.5\n2024-01-16 2028.25",
        "Day           Closing price\n12 Jan 2024   2049.5\n16 Jan 2024   2028.25",
        "# gold, in dollars, by day\n2024-01-16T23:00:00Z, 2028.25\n2024-01-12T23:00:00Z, 2049.5\n2024-01-16T23:00:00Z, 2028.250",
        "date,close\n12/1/24,2049.5\ndate,close\n13/1/24,2049.5\n16/1/24,2028.25",
    ] {
        let options = with(|it| it.date_order = text.contains("/1/24").then_some(DateOrder::Dmy));
        assert_eq!(read(text, &options), ("2024-01-12".into(), DAILY.into()), "{text}");
    }
}

#[test]
fn it_says_how_it_read_the_file() {
    let text =
        "Date,Adj Close,Close\n2024-01-12,1,2\n2024-01-15,.,.\n2024-01-16,1,2\nSource: a bank";
    let prices = Prices::read(text, &Options::default()).unwrap();
    let it = prices.reading();
    assert_eq!((it.column, it.heading.as_deref()), (3, Some("Close")));
    assert_eq!((it.count, it.skipped, it.longest_gap), (2, 2, 4));
}

#[test]
fn an_ambiguous_date_is_refused_by_name_until_its_order_is_given() {
    let text = "Date,Close\n01/01/2024,1\n\n01/02/2024,2\n01/03/2024,3";
    let error = refusal(text);
    assert!(error.cause.contains("\"01/02/2024\" on line 4 is ambiguous"), "{error}");
    assert!(error.cause.contains("2024-02-01 or 2024-01-02"), "{error}");
    assert_eq!(error.remedy, Some(Remedy::DateOrder));
    assert_eq!(read(text, &with(|it| it.date_order = Some(DateOrder::Mdy))).1.len(), 3);
    assert_eq!(read(text, &with(|it| it.date_order = Some(DateOrder::Dmy))).1.len(), 61);
    // A holiday's date settles it as well as any other.
    assert_eq!(read(&format!("{text}\n01/15/2024,."), &Options::default()).1.len(), 3);
    assert_eq!(refusal("24/01/15,1\n24/01/16,2").remedy, Some(Remedy::DateOrder));
}

#[test]
fn short_years_are_read_from_1968_if_they_are_in_order() {
    assert_eq!(read("02-Jan-68,35\n03-Jan-00,280", &Options::default()).0, "1968-01-02");
    assert_eq!(read("30/1/24,1\n31/1/24,1\n1/2/24,1", &Options::default()).0, "2024-01-30");
    assert!(refusal("02-Jan-67,35\n02-Jan-68,35\n03-Jan-00,280").cause.contains("years in full"));
}

#[test]
fn an_ambiguous_price_is_refused_by_name_until_its_mark_is_given() {
    let text = "Date;Close\n2024-01-12;999\n2024-01-13;1.001";
    let error = refusal(text);
    assert!(error.cause.contains("\"1.001\" on line 3 is ambiguous"), "{error}");
    assert_eq!(error.remedy, Some(Remedy::Decimal));
    assert_eq!(read(text, &with(|it| it.decimal = Some(Mark::Comma))).1, [999.0, 1001.0]);
    assert_eq!(read(text, &with(|it| it.decimal = Some(Mark::Point))).1, [999.0, 1.001]);
    assert_eq!(read("2024-01-12,23.145\n2024-01-13,23.2", &Options::default()).1, [23.145, 23.2]);
    assert_eq!(read("2024-01-12,23.145\n2024-01-13,23.205", &Options::default()).1[1], 23.205);
    assert_eq!(refusal("2024-01-12,\"2,049\"\n2024-01-13,999").remedy, Some(Remedy::Decimal));
}

#[test]
fn one_of_several_columns_is_chosen_by_heading_or_by_number() {
    let text = "Date,USD (AM),USD (PM)\n2024-01-12,1,2\n2024-01-13,3,4";
    let error = refusal(text);
    assert!(error.cause.ends_with("2 \"USD (AM)\", 3 \"USD (PM)\""), "{error}");
    assert_eq!(error.remedy, Some(Remedy::Column));
    for name in ["usd (pm)", "3"] {
        assert_eq!(read(text, &with(|it| it.column = Some(name.into()))).1, [2.0, 4.0]);
    }
    for name in ["EUR", "1", "0", "4"] {
        let error = Prices::read(text, &with(|it| it.column = Some(name.into()))).unwrap_err();
        assert!(error.cause.starts_with("no column of prices is"), "{error}");
    }
}

#[test]
fn a_bad_line_is_refused_and_never_skipped() {
    for (line, cause) in [
        ("2024-01-13,abc", "\"abc\" on line 3 is not a price"),
        ("2024-01-13,2.1K", "is not a price"),
        ("2024-01-13,inf", "is not a price"),
        ("2024-01-13,0", "not above 0"),
        ("2024-01-13,-3", "not above 0"),
        ("2024-01-13,1e99", "not from 1e-15 to 1e15"),
        ("2024-01-13,€3", "different currencies"),
        ("2024-01-13,\"3,5\"", "a decimal comma"),
        ("2024-01-13,2,049.50", "line 3 has 3 cells"),
        ("2024-01-13,\"3", "a quote on line 3 is not closed"),
        ("2024-01-13;3", "on line 3 is not a date"),
        ("2024-02-30,3", "no day of the calendar"),
        ("2024-O1-13,3", "is not a date"),
        ("yesterday,3", "\"yesterday\" on line 3 is not a date"),
        (",3", "on line 3 is not a date"),
        ("2024-01-12,3", "2024-01-12 has two prices, \"$1.5\" on line 2 and \"3\" on line 3"),
        ("13/01/2024,3\n01/14/2024,3", "in different orders"),
    ] {
        let error =
            refusal(&format!("Date,Close\n2024-01-12,$1.5\n{line}\n2024-01-16,2\n2024-01-17,2"));
        assert!(error.cause.contains(cause), "{line}: {error}");
    }
}

#[test]
fn a_bad_first_line_is_not_taken_for_a_heading() {
    for top in ["", "Date,Close\n", "When,Gold\n"] {
        for line in ["2024-O1-11,3", "2024-01-11,abc", "Jnu 11 2024,3"] {
            let error = refusal(&format!("{top}{line}\n2024-01-16,2\n2024-01-17,2"));
            assert!(error.cause.contains(" is not a "), "{top}{line}: {error}");
        }
    }
}

#[test]
fn what_is_no_table_of_prices_is_named() {
    for (text, cause) in [
        (" \n", "empty"),
        ("PK\u{3}\u{4}\0\0", "a workbook"),
        ("[{\"d\":\"1968-01-02\",\"v\":[35.18]}]", "JSON"),
        ("<!DOCTYPE html>", "a web page"),
        ("Date,Close\n", "has a date and a price"),
        ("time,close\n1705017600,2\n1705104000,3", "not even \"1705017600,2\" on line 2"),
        ("Date,Close\n2024-01-12,2", "two dates or more"),
        ("Date,Volume\n2024-01-12,2\n2024-01-13,2", "no column is a close"),
        ("2024-01-12,2049,5\n2024-01-13,2050,5", "split at commas"),
        ("Date Open Close\n2024-01-12 1 2\n2024-01-13 2", "spaces do not show"),
        (&",".repeat(20_000), "over the limit of 16 KiB"),
        (&format!("2024-01-12{}", ",1".repeat(1_000)), "over the limit of 1000 columns"),
    ] {
        assert!(refusal(text).cause.contains(cause), "{text}: {}", refusal(text));
    }
}

#[test]
fn a_run_lies_within_the_prices() {
    let prices =
        Prices::read("1900-01,1\n2024-01-12,2\n2024-01-16,3", &Options::default()).unwrap();
    assert_eq!(prices.daily(date("2024-01-14"), 2), Ok(vec![2.0, 2.0, 3.0]));
    for (start, days) in
        [("1899-12-31", 1), ("2024-01-17", 0), ("2024-01-14", 3), ("1900-01-01", 40_000)]
    {
        assert_eq!(prices.daily(date(start), days).unwrap_err().remedy, Some(Remedy::Period));
    }
}

#[test]
fn no_edit_of_one_character_panics() {
    let text =
        "Gold,\nDate,Close,Note\n\"Jan 12, 2024 4:00\",\"€2,049.5\",é\n16/01/24,.5 €,\n20240117,3,";
    let mut read = 0;
    for (at, old) in text.char_indices() {
        for new in ["", "\n", ",", "\"", ":", ".", "-", " ", "9", "€", "é", "\t"] {
            let edited = [&text[..at], new, &text[at + old.len_utf8()..]].concat();
            for text in [&edited, &edited[..at]] {
                read += usize::from(Prices::read(text, &Options::default()).is_ok());
            }
        }
    }
    assert!(read > 0);
}
