//! BoringSSL's known products, from the folder that `EXACT_NTT_VECTORS` names.

use std::collections::HashMap;
use std::path::Path;

use rug::Integer;
use rug::integer::Order;

use crate::support::products::*;

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn known_products_and_squares() {
    let folder = std::env::var("EXACT_NTT_VECTORS").expect("EXACT_NTT_VECTORS names the folder");
    let text = std::fs::read_to_string(Path::new(&folder).join("product_tests.txt")).unwrap();
    let (mut contexts, mut checked) = (all_contexts(), 0);
    for record in text.split("\n\n") {
        let fields: HashMap<_, _> = record
            .lines()
            .filter(|line| !line.starts_with('#'))
            .filter_map(|line| line.split_once(" = "))
            .collect();
        let number =
            |name| fields.get(name).map(|hex| Integer::from_str_radix(hex, 16).unwrap().abs());
        let Some(expected) = number("Product").or(number("Square")) else { continue };
        let a = number("A").unwrap().to_digits(Order::Lsf);
        let b = number("B").map(|b| b.to_digits(Order::Lsf));
        for context in &mut contexts {
            let product = mul(context, &a, b.as_ref().unwrap_or(&a));
            assert_eq!(Integer::from_digits(&product, Order::Lsf), expected, "{context:?}");
        }
        checked += 1;
    }
    let records =
        text.lines().filter(|line| line.starts_with("Product =") || line.starts_with("Square ="));
    assert!(checked > 0 && checked == records.count());
}
