//! One integer, as people save it.

use crate::harness::{Folder, Outcome, TOOL, encodings, feed, run};

fn read(contents: impl AsRef<[u8]>) -> Outcome {
    Folder::new().with("n.txt", contents).run("mul n.txt 1")
}

#[test]
fn any_encoding_and_line_end() {
    for bytes in encodings("# größe\n\n  -1234567 # checked\n \n") {
        read(bytes).prints("-1234567");
    }
    read(b"# Gr\xf6\xdfe\r\n1\xa0234\r\n\x1a").prints("1234");
    read(b"\xd7\xe8\xf1\xeb\xee\r\n1234\r\n").prints_noting("1234", "skipped the header line");
}

#[test]
fn signs_radixes_and_groups() {
    let same = [
        "+1234567",
        "0001234567",
        "0x12d687",
        "0X12D687",
        "0x12 d6 87",
        "0x12_d687",
        "1_234_567",
        "12_34567",
        "1,234,567",
        "1'234'567",
        "１２３４５６７",
        "1\u{a0}234\u{202f}567",
        "1\u{2009}234\u{3000}567",
        "\u{202d}1234567\u{202c}",
        "\"1,234,567\"",
        "1234567.0",
        "1234567,,",
        "1.234567e+06",
        "```text\n1234567\n```",
        "123\\\n456\\\n7\n",
        "1,23\\\r\n4,567",
    ];
    for text in same {
        read(text).prints("1234567");
    }
    read("\u{2212}0x10").prints("-16");
    read("-0").prints("0");
    read("1 000 000").prints("1000000");
    read("1e18").prints("1000000000000000000");
}

#[test]
fn an_even_block_is_joined_with_a_note() {
    let note = "joined 3 evenly wrapped lines";
    read("12345\n67890\n12\n").prints_noting("123456789012", note);
    read("-1234\n56789\n01234\n").prints_noting("-12345678901234", note);
    read("-0xffff\nffff\nff\n").prints_noting("-1099511627775", note);
    let line = "1234567890 1234567890\n";
    read(line.repeat(3)).prints_noting(&"1234567890".repeat(6), note);
}

#[test]
fn two_numbers_are_not_joined() {
    read("12345\n67890\n").fails("line 2, column 1: \"67890\" seems to be a second number");
    let texts = [
        "12345\n678\n12345\n",
        "1234\n5678\n90123\n",
        "1\n2\n3\n",
        "100 200\n300 400\n500 600\n",
        "12\\\n34\n56\\\n78\n",
        "12\\\n34\n56\n",
    ];
    for text in texts {
        read(text).fails("seems to be");
    }
    for text in ["12 34", "1 2 3", "12345 67890", "1234 567", "123\t456", "123, 456", "1 234,567"] {
        read(text).fails("two or more numbers");
    }
}

#[test]
fn a_refusal_quotes_the_text_and_its_place() {
    read("# é\r\n  12x45\r\n").fails("n.txt: line 2, column 5: \"12x45\" is not an integer: \"x\"");
    read("1234\n56O8\n90\n").fails("line 2, column 3: \"56O8\"");
    read("l234\n5678\n9012\n3456\n").fails("line 1, column 1: \"l234\"");
    read(format!("{0}x{0}", "7".repeat(100_000))).fails("line 1, column 100001: \"…777");
    let refusals = [
        ("12.5", "fraction"),
        ("1/2", "fraction"),
        ("1,5", "threes"),
        ("0,123", "threes"),
        ("12,34,567", "threes"),
        ("1.23457E+17", "lost digits"),
        ("1e99999999999", "too large"),
        ("123...789", "left out"),
        ("123\\\n", "no more digits"),
        ("1__0", "is not a digit"),
        ("10_", "is not a digit"),
        ("--5", "is not a digit"),
        ("0x", "no digits"),
        ("twelve", "\"twelve\" is not an integer"),
        ("", "no number"),
        ("# nothing\n", "no number"),
        ("PK\x03\x04\0\0\0\0", "not text"),
    ];
    for (text, cause) in refusals {
        read(text).fails(cause);
    }
}

#[test]
fn an_operand_is_a_literal_a_file_or_standard_input() {
    let folder = Folder::new().with("12", "5").with("2024.txt", "7");
    folder.run("mul 12 ./12").prints("60");
    folder.run("mul -0x10 2024.txt").prints("-112");
    folder.shell("echo 6 | \"$0\" mul - -7").prints("-42");
    folder.shell("echo 6 | \"$0\" mul - -").fails("only one operand");
    folder.run("mul 2025.txt 1").fails("cannot read 2025.txt");
    folder.run("mul . 1").fails("cannot read .");
    folder.run("mul 1 12x3").fails("the second factor: line 1, column 3");
    folder.run("mul --hexx 1").exits(2, "no such option");
    Outcome::of(folder.command(TOOL, "mul 1").arg("")).fails("no number");
}

#[test]
fn a_literal_may_be_a_formula() {
    run("mul 119*2^23+1 1").prints("998244353");
    run("mul -2^64\u{2212}1 1").prints("-18446744073709551617");
    run("mul 2^x 1").fails("column 3");
    run("mul 2^ 1").fails("no digits");
    run("mul 2^99999999999 1").fails("too large");
}

#[test]
fn an_input_over_the_limit_is_refused_unread() {
    let folder = Folder::new().with("huge.txt", "1");
    let file = std::fs::File::options().write(true).open(folder.path("huge.txt")).unwrap();
    file.set_len((1 << 32) + 1).unwrap();
    folder.run("mul huge.txt 1").fails("over the limit of 4294967296 bytes");
}

#[test]
fn groups_that_may_be_a_list_are_joined_with_a_note() {
    for text in ["1 234 567", "12345 67890 123", "509 503 499"] {
        let joined = text.replace(' ', "");
        read(text).prints_noting(&joined, "joined the groups");
        feed(text, "mul - 1 --strict").fails("--strict refuses");
        feed(text, "mul - 1 --strict --from digits").prints(&joined);
    }
}

#[test]
fn a_value_may_have_a_name() {
    let texts = [
        "n = 12345",
        "n=12345;",
        "N: 12345",
        "RSA-100 := 12345",
        "%3 = 12345",
        "Out[12]: 12345",
        "[1] 12345",
        "x <- 12345L",
        "const P: u64 = 12_345u64;",
        "static const uint64_t p = 0x3039ULL; /* the prime */",
        "let n = 12345n;",
        "n = mpz(12345)",
        "ans =\n\n   12345\n",
        "n = 123\\\n45",
        "p = 111^2 + 24",
    ];
    for text in texts {
        feed(text, "mul - 1 --strict").prints("12345");
    }
    for text in ["n != 5", "n - 1 = 5", "2^5 = 32", "n == 5", "n *= 5", "a = b = 5", "n = -1U"] {
        read(text).fails("line 1");
    }
}

#[test]
fn a_first_line_with_digits_is_never_dropped() {
    let texts = [
        "n = 1234\n5678\n",
        "n = 1234\n5678\n9012\n3456\n",
        "Pi = 3.\n1415\n9265\n3589\n",
        "Modulus: 1234\n5678\n",
        "p = 17\nq = 19\n",
    ];
    for text in texts {
        read(text).fails("--line");
    }
    read("The result is 12345\n67890\n").fails("line 1");
    for first in ["p = 1234...", "n = 12345 (5 digits)"] {
        read(format!("{first}\n678")).fails("line 1");
    }
    for text in ["dead:beef", "c:0a:1b"] {
        feed(text, "mul - 1 --from hex").fails("not one byte");
    }
    read("16#ff").fails("\"#\" is not a digit");
    read("7//2").prints("3");
    read("7 // 2").fails("may be a division, or a value and a comment");
    read("2024-01-05").fails("not an integer");
    feed("The result is 12345\n67890\n", "mul - 1 --header").prints("67890");
    feed("n = 1234\n5678\n", "mul - 1 --from digits").prints("12345678");
    feed("p = 17\nq = 19\n", "mul - - --line 1 --line 2").prints("323");
}

#[test]
fn hexadecimal_without_0x_is_read_on_request() {
    let long = format!("{}\n{}1\n", "f".repeat(32), "0".repeat(23));
    let cases = [
        ("Modulus=B17F", "b17f"),
        ("00:b1:7f", "b17f"),
        ("00:17:20", "1720"),
        ("ff:00:01", "ff0001"),
        ("e: 0a:1b", "a1b"),
        ("modulus:\n    00:b1:7f:\n    0a:bc\n", "b17f0abc"),
        ("FFFFFFFF FFFFFFFF C90FDAA2\n2168C234\n", "ffffffffffffffffc90fdaa22168c234"),
        ("d = e1e3", "e1e3"),
        ("dead\n1234\n", "dead1234"),
        (&long, &long.replace('\n', "")),
    ];
    for (text, digits) in cases {
        read(text).fails("--from hex");
        feed(text, "mul - 1 --hex --from hex --strict").prints(&format!("0x{digits}"));
    }
    feed("00000010: b17f", "mul - 1 --from hex").fails("not one byte");
    feed("0x10\n0x20\n", "mul - 1 --from hex").fails("line 2");
    // The format serves every file, that of the modulus too, and no literal.
    Folder::new().with("a", "10").with("m", "11").run("pow a 10 --mod m --from hex").prints("1");
    Folder::new().with("a", "10").run("mul a a --from hex --from auto").prints("160");
    run("mul 10 10 --from hex").fails("--from serves files");
}

#[test]
fn digits_in_any_layout_are_read_on_request() {
    let texts =
        ["1,234,567,\n890,123\n", "12345\n6789\n0123\n", "1 2 3456789 0123", "12,34,56,78,90,123"];
    for text in texts {
        read(text).fails("--from digits");
        feed(text, "mul - 1 --from digits").prints("1234567890123");
    }
    for pi in ["3.\n1415\n", "3.1415…", "Pi = 3.14 15..."] {
        feed(pi, "mul - 1 --from digits").prints_noting("31415", "dropped the point");
    }
    for text in ["1.234.567", "12.0", "3.14...15"] {
        feed(text, "mul - 1 --from digits").fails("\".\" is not a digit");
    }
    feed("12\n-34\n", "mul - 1 --from digits").fails("line 2");
}

#[test]
fn lines_serve_the_files_in_the_order_of_the_operands() {
    let folder = Folder::new().with("k", "# key\n17\n5\n\n7 x\n");
    folder.run("div k k --line 2 --line 3").prints("3\n2");
    folder.run("pow k 2 --mod k --line 2 --line 3").prints("4");
    folder.run("mul k k --line 3").prints("25");
    folder.run("mul k 1 --line 5").fails("line 5, column");
    folder.run("mul k 1 --line 4").fails("no number");
    folder.run("mul k 1 --line 6").fails("there is no line 6");
    folder.run("mul k 1 --line 2 --line 3").fails("for fewer files");
    folder.run("mul k 1 --line 0").exits(2, "--line");
}

#[test]
fn the_offsets_of_a_dump_are_no_digits() {
    let dumps = [
        "0000000 b1 7f\n0000002\n",
        "000000 7fb1 0a0b\n000004\n",
        "00000000  de ad be ef  |....|\n00000004\n",
        "00000000  de ad be ef  |abcd|\n00000004\n",
        "00000000: b17f 0a0b  ....\n00000004: 0c0d  ..\n",
        "Dump\n0000020 12 34\n0000022 56\n",
    ];
    for dump in dumps {
        feed(dump, "mul - 1 --from hex").fails("starts with its offset");
    }
    feed("1 14159\n2 26535\n", "mul - 1 --from digits").fails("offset");
    feed("0000000 1 2 3\n0000003 4 5\n0000005\n", "conv - 1").fails("offset");
    feed("0000020 b1 7f", "mul - 1 --from hex --strict").fails("offset");
    feed("00000000 deadbeef\n00000004", "mul - 1 --from hex --strict").fails("offset");
    feed("01 0000\n0002 0003", "mul - 1 --from hex --hex --strict").prints("0x1000000020003");
}

#[test]
fn a_float_that_may_be_rounded_gets_a_note() {
    for (text, value) in [("1.2346e+05", "123460"), ("1.23E+05", "123000"), ("1e+05", "100000")] {
        read(text).prints_noting(value, "may have rounded");
        feed(format!("[{text}]"), "conv - 1 --strict").fails("may have rounded");
        feed(format!("{text}*x"), "conv - 1 --strict").fails("may have rounded");
    }
    feed("1e5 1.23456e+05 0.0e+03", "conv - 1 --strict").prints("100000 123456 0");
}

#[test]
fn a_formula_above_a_number_is_a_second_value() {
    read("In[1]:= 7^200\n1234567\n").fails("line 2, column 1: \"1234567\" seems to be a second");
    read("In[1]:= 7^2\n\nOut[1]= 49\n").fails("pick one with --line");
}
