//! Values that go on in the next line.

use crate::harness::feed;

#[test]
fn a_wrapped_polynomial_is_read_whole() {
    let cases = [
        ("x^2 + 3*x +\n  5\n", "5 3 1"),
        ("f := x^3 + 2*x^2 -\n    3*x + 1;\n", "1 -3 2 1"),
        ("(x+1)*\n(x+2)\n", "2 3 1"),
        ("x^3 + 12\\\n34*x + 1\n", "1 1234 0 1"),
        ("x^3 + 12\\\n    34*x + 1\n", "1 1234 0 1"),
        ("x*\\\n*2 + x^\n3", "0 0 1 1"),
        ("x\n+ 1\n+ 2\n+ 3", "6 1"),
        ("(x^2 - 1)//\n(x - 1)", "1 1"),
    ];
    for (text, coefficients) in cases {
        for command in ["poly mul - 1", "poly product -", "conv - 1"] {
            feed(text, &format!("{command} --strict")).prints(coefficients);
        }
        feed(format!("Result\n{text}"), "poly mul - 1").prints_noting(coefficients, "\"Result\"");
    }
}

#[test]
fn a_line_that_goes_on_is_no_title() {
    let texts =
        ["Mod(1,7)*x +\n5", "x^2 + y\n5", "sin(x)\n+ x", "x^2 + 1\n1\n2\n3", "one, two,\n3, 4"];
    for text in texts {
        feed(text, "poly mul - 1").fails("line");
    }
    for title in ["Title,,", "*** Title ***", "Share in %", "C++", "x", "x^2"] {
        feed(format!("{title}\n1\n2\n3"), "conv - 1").prints_noting("1 2 3", title);
    }
    feed("f(x)\n-1, 2", "conv - 1").prints_noting("-1 2", "f(x)");
    feed("C:\\data\\\n1\n2", "conv - 1 --header --strict").prints("1 2");
}

#[test]
fn integers_and_lists_go_on_too() {
    feed("2^7 -\n1", "mul - 1 --strict").prints("127");
    feed("1234 \\\n  5678", "mul - 1 --strict").prints("12345678");
    feed("1 234\\\n567", "mul - 1").prints_noting("1234567", "joined the groups");
    feed("[2^3 +\n 1, 12\\\n    34]", "conv - 1 --strict").prints("9 1234");
    feed("1 2 \\\n  3 4", "conv - 1 --strict").prints("1 2 3 4");
    feed("123\\\n456\\\n  7x8", "mul - 1").fails("line 3, column 4");
}

#[test]
fn a_line_end_that_may_cut_a_value_is_refused() {
    for text in ["[1, 12\n34, 5]", "1 12\\\n  34 5"] {
        feed(text, "conv - 1").fails("may go on in the next line, or be followed by another");
    }
}
