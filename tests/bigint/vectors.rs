//! BoringSSL's known answers, read from the folder that `EXACT_NTT_VECTORS` names.

use std::collections::HashMap;
use std::path::Path;

use exact_ntt::BigInt;

use crate::support::integers::on_every_path;

/// The file's paragraphs of lines `Name = signed hex`.
fn records(file: &str) -> Vec<HashMap<String, BigInt>> {
    let folder = std::env::var_os("EXACT_NTT_VECTORS").expect("EXACT_NTT_VECTORS is not set");
    let text = std::fs::read_to_string(Path::new(&folder).join(file)).unwrap();
    let record = |paragraph: &str| -> HashMap<_, _> {
        let lines = paragraph.lines().filter(|line| !line.starts_with('#'));
        let fields = lines.filter_map(|line| line.split_once(" = "));
        fields.map(|(name, hex)| (name.into(), BigInt::from_str_radix(hex, 16).unwrap())).collect()
    };
    let records: Vec<_> =
        text.split("\n\n").map(record).filter(|record| !record.is_empty()).collect();
    assert!(records.len() > 200, "only {} records in {file}", records.len());
    records
}

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn products_match() {
    let records = records("product_tests.txt");
    on_every_path(|| {
        for record in &records {
            match record.get("Square") {
                Some(square) => {
                    assert_eq!(&record["A"] * &record["A"], *square);
                    assert_eq!(square.isqrt(), Ok(record["A"].clone().abs()));
                }
                None => assert_eq!(&record["A"] * &record["B"], record["Product"]),
            }
        }
    });
}

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn quotients_match() {
    let records = records("quotient_tests.txt");
    on_every_path(|| {
        for record in &records {
            let expected = (record["Quotient"].clone(), record["Remainder"].clone());
            assert_eq!(record["A"].div_rem(&record["B"]), Ok(expected));
        }
    });
}
