//! Published roots of unity, from the folder in `EXACT_NTT_VECTORS`.

use exact_ntt::{BigInt, BigModulus, CollapsibleSet, Ring};

use crate::collapsible::check;

#[test]
#[ignore = "reads the folder in EXACT_NTT_VECTORS"]
fn published_roots_collapse_to_each_other() {
    let folder = std::env::var("EXACT_NTT_VECTORS").unwrap();
    let text = std::fs::read_to_string(format!("{folder}/two_adic_roots.txt")).unwrap();
    let fields: Vec<_> = text.split("field = ").skip(1).collect();
    assert!(["BN254", "BLS12_381"].iter().all(|name| fields.iter().any(|f| f.starts_with(name))));
    for field in fields {
        let numbers = |key: &str| -> Vec<BigInt> {
            let lines = field.lines().filter(|line| line.starts_with(key));
            lines.map(|line| line.split_once(" = ").unwrap().1.parse().unwrap()).collect()
        };
        let (ring, roots) =
            (BigModulus::new(numbers("modulus").remove(0)).unwrap(), numbers("root"));
        let set = |k: usize, len| CollapsibleSet::from_root(ring.clone(), roots[k].clone(), len);
        check(&set(6, 64).unwrap());
        assert!(set(7, 64).is_err() && set(5, 64).is_err());
        // Squaring a coset takes both its shift and its root one step down the table.
        for top in 13..roots.len() {
            let coset =
                CollapsibleSet::coset(ring.clone(), roots[top].clone(), roots[3].clone(), 8);
            let squared = coset.unwrap().squared().unwrap().points()[..2].to_vec();
            assert_eq!(squared, [roots[top - 1].clone(), ring.mul(&roots[top - 1], &roots[2])]);
        }
        let mut largest = &set(12, 1 << 12).unwrap();
        for root in roots[1..=12].iter().rev() {
            assert_eq!(&largest.points()[1], root);
            largest = largest.squared().unwrap();
        }
    }
}
