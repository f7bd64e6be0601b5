//! Comments, and the cells and operators that look like them.

use crate::harness::{feed, run};

#[rustfmt::skip]
pub const FAILED_CELLS: [&str; 14] = [
    "########", "##", "#Н/Д", "#I/T", "#Error", "#error", "#Div/0!", "#Fehler", "#¡VALOR!", "#名前?",
    "#GETTING_DATA", "#n/a", "#value!", "Err:502",
];

#[test]
fn a_failed_cell_is_refused_by_its_place() {
    let layouts = [
        ("12,@,56", "", "line 1, column 4"),
        ("12, 56, @", "", "line 1, column 9"),
        ("12 @ 56", "", "line 1, column 4"),
        ("12\t@\t56", "", "line 1, column 4"),
        ("[12,\n@,\n56]", "", "line 2, column 1"),
        ("12\n@\n56\n", "", "line 2, column 1"),
        ("12\n56\n@\n", "", "line 3, column 1"),
        ("value\n@\n56\n", "", "line 2, column 1"),
        ("a\n12\n@\n56\n", "--column a", "line 3, column 1"),
        ("a,b\n@,1\n56,3\n", "--column a", "line 2, column 1"),
        ("a,b\n12,1\n@,2\n56,3\n", "--column a", "line 3, column 1"),
        ("a b\n12 1\n@ 2\n56 3\n", "--column 1", "line 3, column 1"),
        ("a;b\n12;1\n34;@\n56;3\n", "--column b", "line 3, column 4"),
    ];
    for cell in FAILED_CELLS {
        for (layout, options, place) in layouts {
            feed(layout.replace('@', cell), &format!("conv - 1 {options}")).fails(place);
        }
        run(&format!("conv 12,{cell},56 1")).fails("line 1, column 4");
        feed(format!("{cell}\n12\n56\n"), "conv - 1 --strict").fails(cell);
    }
    feed("a,b\n12,1\n########,2\n56,3\n", "conv - 1 --column b --strict").prints("1 2 3");
}

#[test]
fn other_programs_failed_cells_are_not_taken_for_comments() {
    for cell in ["1.#INF", "-1.#IND00", "1.#QNAN", "#N/A Invalid Security"] {
        for layout in ["12\n@\n56", "12,56,@", "12\t@\t56"] {
            feed(layout.replace('@', cell), "conv - 1").fails("line");
        }
    }
    feed("1, 2, #, 3", "conv - 1").prints_noting("1 2", "for a comment");
    feed("a,b\n1,5\n#,6\n2,7", "conv - 1 --column a").prints_noting("1 2", "for a comment");
}

#[test]
fn a_comment_that_cannot_be_data_needs_no_note() {
    let lists = [
        "#!/usr/bin/env gp\n#values\n1\n#more\n2\n#TODO: check\n3",
        "########\n# Title\n########\n1\n2\n########\n# End\n########\n3",
        "#Values\n1 2 3",
        "#Values\n[1,\n#Second\n2, 3] #End",
        "1 #First\n2 # 2^1\n3 #Third",
        "1 // x^0\n2 // 2 bytes\n3 // 12:30",
        "// 2024-01-05\n1, // 0\n2,// next\n3 /* 2 */",
        "```text\n1 2 3\n```",
    ];
    for list in lists {
        feed(list, "conv - 1 --strict").prints("1 2 3");
    }
    feed("#Modulus\n17 // a prime", "mul - 1 --strict").prints("17");
    feed("x^2 + # the square\n1 // and a constant", "calc - --strict").prints("x^2 + 1");
}

#[test]
fn a_comment_that_may_be_data_gets_a_note() {
    for list in ["#Values\n1\n2", "1\n// 5\n2", "1 2# two", "{1, // 0\n2 // 1\n}", "1 2 # + 1"] {
        feed(list, "conv - 1").prints_noting("1 2", "for a comment");
        feed(list, "conv - 1 --strict").fails("for a comment");
    }
}

#[test]
fn slashes_that_may_divide_or_comment_are_refused() {
    for text in [
        "100 //\n5",
        "100 // 5",
        "998244353 // 119*2^23 + 1",
        "x^2 - 1 // x - 1",
        "n = (100\n// 5\n+ 1)",
    ] {
        feed(text, "conv - 1").fails("may be a division, or a value and a comment");
    }
    feed("a,b\n1,100 // 5", "conv - 1 --column b").fails("may be a division");
    feed("n = (100 // 5) + 1 # checked", "mul - 1 --strict").prints("21");
    feed("100// 5", "mul - 1 --strict").prints("20");
    feed("100 // 5 + 1", "calc - --strict").prints("21");
}

#[test]
fn other_languages_comments_are_not_dropped_in_silence() {
    for mark in ["%", ";", "--", "!"] {
        feed(format!("1 2 {mark} a remark"), "conv - 1").fails("line 1");
        feed(format!("1\n{mark} a remark\n2"), "conv - 1").fails("line 2");
        feed(format!("{mark} a remark\n1 2"), "conv - 1 --strict").fails("remark");
    }
}
