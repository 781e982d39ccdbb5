use frs_math::*;

fn price(price: &str, decimals: u8) -> CashPrice {
    CashPrice { price: price.parse::<Tokens>().unwrap().0, decimals }
}

#[test]
fn a_buyer_pays_rounded_up_and_a_seller_gets_rounded_down() {
    let (price, q, tokens) = (price("2650.5", 6), Q(999_991_781), Tokens(ONE + 1));
    let (bought, sold) = (price.buy(q, tokens).unwrap(), price.sell(q, tokens).unwrap());
    assert_eq!(
        (bought.tokens, bought.asset, bought.cash),
        (tokens, Asset(999_991_782), 2_650_478_219)
    );
    assert_eq!((sold.tokens, sold.asset, sold.cash), (tokens, Asset(999_991_781), 2_650_478_215));
    assert_eq!(price.buy(Q::ONE, Tokens(2 * ONE)), price.sell(Q::ONE, Tokens(2 * ONE)));
}

#[test]
fn an_amount_of_cash_gives_the_most_tokens_that_it_buys_and_the_fewest_that_pay_it() {
    for (text, decimals) in [("2650.5", 6), ("0.000000007", 0), ("1", 6), ("31.000000001", 9)] {
        for (q, cash) in [(Q::ONE, 1), (Q(999_991_781), 7), (Q::FLOOR, 11), (Q(123_456_789), 3)] {
            let price = price(text, decimals);
            let (most, fewest) =
                (price.tokens_costing(q, cash).unwrap().0, price.tokens_paying(q, cash).unwrap().0);
            let [cost, dearer] = [most, most + 1].map(|it| price.buy(q, Tokens(it)).unwrap().cash);
            let [paid, less] =
                [fewest, fewest - 1].map(|it| price.sell(q, Tokens(it)).unwrap().cash);
            assert!(cost <= cash && cash < dearer && less < cash && cash <= paid, "{text} {q}");
        }
    }
}

#[test]
fn what_does_not_fit_is_refused() {
    let dearest = CashPrice { price: u64::MAX, decimals: 9 };
    assert_eq!(dearest.buy(Q::ONE, Tokens(ONE)).unwrap().cash, u64::MAX);
    assert_eq!(dearest.buy(Q::ONE, Tokens(ONE + 1)), Err(Error::Overflow));
    assert_eq!(dearest.sell(Q::ONE, Tokens::MAX), Err(Error::Overflow));
    assert_eq!(price("1", 10).buy(Q::ONE, Tokens(1)), Err(Error::Overflow));
    assert_eq!(price("0", 6).tokens_costing(Q::ONE, 1), Err(Error::Overflow));
    assert_eq!(price("0.000000001", 0).tokens_paying(Q::ONE, 19), Err(Error::Overflow));
}
