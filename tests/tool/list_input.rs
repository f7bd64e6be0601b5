//! Lists, as people save them.

use crate::harness::{Folder, Outcome, encodings, feed, run};

const CLEAN: &str = "12 -3 0 456";

fn read(contents: impl AsRef<[u8]>) -> Outcome {
    Folder::new().with("a.txt", contents).run("conv a.txt 1")
}

#[test]
fn any_encoding_and_line_end() {
    for bytes in encodings("# größe\n12\n\n-3 # odd\n \n0\n456") {
        read(bytes).prints(CLEAN);
    }
    read(b"Gr\xf6\xdfe\r\n12\r\n-3\r\n0\r\n456\r\n").prints_noting(CLEAN, "\"Größe\"");
}

#[test]
fn separators_brackets_and_quotes() {
    let same = [
        "12,-3,0,456",
        "12 # the first value\n-3\n0\n456",
        "12, // the first value\n-3,\n0,\n456",
        "12, -3, 0, 456,\n",
        "12;-3;0;456;",
        "12\t-3\t0\t456",
        "  12   -3 0 456,,,",
        "12,,\n-3,,\n0,,\n456,,\n",
        "12\u{a0}\u{2212}3\u{a0}0\u{a0}456",
        "12,\n-3,\n0,\n456,\n",
        "12, -3,\n0, 456\n",
        "[12, -3, 0, 456]",
        "(12, -3, 0, 456,)",
        "{12, -3, \\\n0, 4\\\n56}",
        "Out[7]= {12, -3, 0, 456}",
        "[ 12  -3\n   0 456]",
        "[[ 12  -3   0 456]]",
        "[ 12.  -3.   0. 456.]",
        "array([ 12,  -3,\n         0, 456], dtype=int32)",
        "a = np.array([12, -3, 0, 456]);",
        "[np.int64(12), np.int64(-3), np.uint8(0), np.float64(456.0)]",
        "// saved\n[\n  12,\n  -3,\n  0,\n  456\n]\n",
        "[\"12\", \"-3\", \"0\", \"456\"]",
        "['12', '-3', '0', '456']",
        "\"12\"\n\"-3\"\n\"0\"\n\"456\"\n\"\"\n",
        "12.0 -3.00 -0.0 +0x1C8",
        "1.200000000000000000e+01\n-3.000000000000000000e+00\n0.0e+00\n4.56E+02\n",
        "```\n12 -3 0 456\n```\n",
    ];
    for text in same {
        read(text).prints(CLEAN);
    }
    read("12,-3,0\n456\n").prints_noting(CLEAN, "2 lines of unequal lengths");
    read("1 2 3\n4 5 6\n7 8\n").prints_noting("1 2 3 4 5 6 7 8", "3 lines of unequal lengths");
    read("12 -3 0,456").prints_noting(CLEAN, "both commas and spaces");
    read("\"1,234\"\n5\n").prints("1234 5");
    read("1\u{a0}234, 5").prints("1234 5");
    read("0.000 12.000 5.000").prints_noting("0 12 5", "read 12.000 as 12");
    read("n = 2\n7\n8").prints_noting("2 7 8", "may be the length");
    read("[]").prints("");
    run("conv -1,2 [1]").prints("-1 2");
}

#[test]
fn values_of_any_size_mix() {
    let edges = "1 170141183460469231731687303715884105727 -170141183460469231731687303715884105728 \
                 340282366920938463463374607431768211456 -18446744073709551616 0";
    read(edges).prints(edges);
}

#[test]
fn titles_are_skipped_with_a_note() {
    let titles = [
        "value",
        "x1",
        "\"a\"",
        "Coefficients of run 3\n\nvalue\n-----",
        "2024 survey data",
        "Exported: 2024-01-05 12:30",
        "sep=,\nvalue\n(units)",
        "Values (mod 998244353)",
        "係数",
        "Report\n\"\"\nvalue",
    ];
    for title in titles {
        read(format!("{title}\n12\n-3\n0\n456\n")).prints_noting(CLEAN, "skipped");
    }
    read("Result\n[12, -3, 0, 456]").prints_noting(CLEAN, "\"Result\"");
}

#[test]
fn a_bad_first_value_is_no_title() {
    let values = [
        "1O", "l2", "O", "12a", "x123", "0xZZ", "NaN", "-inf", "n/a", "#N/A", "about 12", "$5", "-",
    ];
    for value in values {
        read(format!("{value}\n2\n3\n")).fails("line 1, column");
        read(format!("value\n{value}\n2\n3\n")).fails("line 2, column");
    }
    read("1 2 are not sure\n3\n").fails("line 1, column 5");
    read("x, 2, 3").fails("line 1, column 1: \"x\"");
    read("x, 2, 3,\n4, 5").fails("line 1, column 1: \"x\"");
    read("[x,\n2]").fails("line 1, column 2: \"x\"");
}

#[test]
fn a_refusal_quotes_the_text_and_its_place() {
    let refusals = [
        ("1\n2.5\n", "line 2, column 1: \"2.5\" is a fraction"),
        ("1 1/2", "\"1/2\" is a fraction"),
        ("1 1e-1", "\"1e-1\" is a fraction"),
        ("1,5;2,5", "one number or several"),
        ("1,5 2,5", "one number or several"),
        ("1;2,500", "one number or several"),
        ("1,000,000", "one number or several"),
        ("1,234\n5\n", "one number or several"),
        ("1, 2, 3x", "line 1, column 8: \"3x\""),
        ("1\n2\nTotal\n", "line 3, column 1: \"Total\""),
        ("1\n#DIV/0!\n2", "line 2, column 1: \"#DIV/0!\""),
        ("1,,2", "line 1, column 3: \"1,,2\" has an empty cell"),
        (",1,2", "empty cell"),
        ("1\t\t2", "empty cell"),
        ("1\n\"\"\n2", "line 2, column 1"),
        ("0,1\n,2\n", "empty cell"),
        ("[  0   1 ... 998 999]", "line 1, column 10: \"...\" stands for values"),
        ("1 1.23457E+17", "column 3: \"1.23457E+17\" may have lost digits"),
        ("1.23457e+06", "lost digits"),
        ("9.007199254740992000e+15", "lost digits"),
        ("1,2\n3,4\n", "line 1, column 1: \"1,2\" is a row of a table of 2 columns"),
        ("1 2 3\n4\n5 6 7\n", "--column"),
        ("1,2,\n3,4,\n", "--column"),
        ("3\n1 2 3\n", "--column"),
        ("1,ok\n2,ok\n", "\"ok\" is not an integer; to read one column"),
        ("[1, 2", "never closed"),
        ("[1, 2)", "bracket out of place"),
        ("1\n(2)\n", "bracket out of place"),
        ("[[1, 2], [3, 4]]", "bracket out of place"),
        ("[1, 2] 3", "\"3\" follows the end"),
        ("value\n", "\"value\" is not an integer"),
        ("\n", "no number"),
    ];
    for (text, cause) in refusals {
        read(text).fails(cause);
    }
    read("9.007199254740991000e+15").prints("9007199254740991");
}

#[test]
fn arrays_from_source_code_and_prompts() {
    let texts = [
        "const int16_t t[4] = {12, -3, 0, 456};",
        "#include <stdint.h>\nstatic const long t[] =\n{\n  12LL, -3L, /* half */\n  0U, 456ULL, // end\n};\n",
        "std::vector<int> v{12, -3, 0, 456};",
        "std::array<int, 4> a = {{12, -3, 0, 456}};",
        "int[] a = new int[] {12, -3, 0, 456};",
        "a := []int{12, -3, 0, 456}",
        "vec![12, -3, 0, 456]",
        "pub const T: [i16; 4] = [12i16, -3, 0, 456_i16];",
        "let t = &[12, -3, 0, 456];",
        "a <- c(12L, -3L, 0L, 456L)",
        "[1]  12  -3\n[3]   0 456\n",
        "a := [12,-3,0,456];",
        "%1 = [12, -3, 0, 456]~",
        "[12; -3; 0; 456]",
        "[mpz(12), mpz(-3), mpz(0), mpz(456)]",
        "BigInt[12,-3,0,456]",
        "[12n, -3n, 0n, 456n]",
        "{\"values\": [12, -3, 0, 456]}",
        "a = 12, -3, 0, 456",
        "[ Integers() | 12, -3, 0, 456 ]",
    ];
    for text in texts {
        feed(text, "conv - 1 --strict").prints(CLEAN);
    }
}

#[test]
fn what_only_looks_like_a_list_is_refused() {
    let refusals = [
        ("[0; 4]", "repeated"),
        ("vec![7; 100]", "repeated"),
        ("[1,2;3,4]", "matrix"),
        ("[1 2; 3 4]", "matrix"),
        ("int t[4] = {1, 2};", "declares a length of 4"),
        ("int t[] = {010, 2};", "octal"),
        ("{-1U, 2U}", "not an integer"),
        ("range(1, 5)", "line 1"),
        ("Pol([1, 2])", "line 1"),
        ("a[3]", "line 1"),
        ("[ Integers(7) | 1, 2 ]", "ring other than the integers"),
        ("[1] 1 2\n[1] 3 4\n", "line 2"),
        ("- 1\n- 2\n", "line 1"),
        ("1 - 2", "not an integer"),
        ("10-20\n30-40\n", "not an integer"),
        ("1\n#WERT!\n2", "line 2"),
        ("ff\n10\n20\n", "--from hex"),
        ("dead beef\n10 20\n", "--from hex"),
        ("value\nTBD\n2\n", "TBD"),
        ("a,b\n1,2\n4,5\n6,\n", "table"),
        ("1,2\n4,5\n6,\n", "table"),
        ("a,b\n1,\n4,5\n", "table"),
        ("1\t2\n3\t4\n5\t\n", "table"),
        ("1\t2\n3\t4\n\t5\n", "table"),
        ("a\nb\n10\n", "--from hex"),
        ("a b\n1 2\n4 5\n6\n", "table"),
    ];
    for (text, cause) in refusals {
        read(text).fails(cause);
    }
    feed("ff\n10\n-20\n", "conv - 1 --from hex").prints("255 16 -32");
    feed("ff\n10\n20\n", "conv - 1 --header").prints("10 20");
    feed("value\n10\n", "conv - 1 --no-header").fails("\"value\"");
    read("1\n#2\n3\n").prints_noting("1 3", "took \"#2\" for a comment");
}

#[test]
fn several_lists_need_a_line() {
    let texts = [
        "2 3\n1 2\n3 4 5\n",
        "1 2\n7 8\n3 4 5\n",
        "2 3 998244353\n1 2\n3 4 5\n",
        "3 2\n1 2 3\n4 5\n",
        "2 2\n1 2\n3 4\n",
        "3\n1 2 3\n",
        "4 9\n1 2 3 4\n",
        "n = 3\n1 2 3\n",
        "a = [1, 2]\nb = [3]\n",
        "1 2 3\n4 5\n",
    ];
    for text in texts {
        read(text).fails("--line");
    }
    feed(texts[0], "conv - - --line 2 --line 3").prints("3 10 13 10");
    feed(texts[8], "conv - - --line 1 --line 2").prints("3 6");
}

#[test]
fn flints_format_is_read_on_request() {
    read("4  1 -2 0 3").fails("--from flint");
    read("4 17  1 15 0 3\n").fails("--from flint");
    read("3  1  2  3").prints("3 1 2 3");
    feed("4  1 -2 0 3", "conv - 1 --from flint").prints("1 -2 0 3");
    feed("4 17  1 15 0 3", "conv - 2 --from flint --mod 17").prints("2 13 0 6");
    feed("4 17  1 15 0 3", "conv - 1 --from flint").prints_noting("1 15 0 3", "modulus 17");
    feed("0", "poly add - 5 --from flint").prints("5");
    for text in ["4  1 2 3", "4  1 2 3 4 5", "x"] {
        feed(text, "conv - 1 --from flint").fails("FLINT's format");
    }
}

#[test]
fn strict_refuses_every_note() {
    for text in ["value\n1\n2", "1 2 3\n4 5 6\n7", "12.000 1", "1\n#2\n3", "1 2,3", "1,234, 5,678"]
    {
        assert!(read(text).stderr.starts_with("note: "), "{text}");
        feed(text, "conv - 1 --strict").fails("--strict refuses");
    }
    feed("value\n1\n2", "conv - 1 --strict --header").prints("1 2");
    run("mul 6 7 --strict --check").prints_noting("42", "agrees");
}
