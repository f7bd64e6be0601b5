//! `--column`.

use crate::harness::{Folder, Outcome, feed};

fn read(contents: &str, column: &str) -> Outcome {
    Folder::new().with("t.csv", contents).run(&format!("conv t.csv 1 --column {column}"))
}

#[test]
fn by_number_or_by_name() {
    let tables = [
        "name,value\nAda,12\nNew York,-3\n\"a, b\",4000\n",
        "Report of 2024,\n,\nname,Value \n,units\nx,12\ny,-3\n,\nz,\"4,000\"\nw,\n",
        "sep=;\nx;value;y\n0,5;12;\n1,5;-3;\n2,5;4\u{a0}000;\n",
        "\"n\"\t\"value\"\n\t12\n1\t-3\n2\t4000\n",
        "Run 3 of 7\nn   value\n0   12.0 # first\n1   -3\n2   4e3\n",
        "| n | value |\n|---|--:|\n| 0 | 12 |\n| 1 | -3 |\n| 2 | 4*10^3 |\n",
        "time,value\ns,mV\n0,12\n1,-3 # low, but fine\n2,4000\n",
        "n, value\n\"a, b\", 12\nc, -3\nd, \"4,000\"\n",
    ];
    for table in tables {
        read(table, "2").prints_noting("12 -3 4000", "header line");
        read(table, "VALUE").prints_noting("12 -3 4000", "");
    }
    read("# a,b\n1,2\n3,4\n", "b").prints("2 4");
    read("a,1\nb,2\n", "2").prints("1 2");
    read("[[1, 2],\n [3, 4]]\n", "2").prints("2 4");
    read("Report,\nSource,the web\nname,v\na,1\n", "2").prints_noting("1", "3 header lines");
    read("n,v,mass\n-,-,kg\na,1,2\n", "v").prints_noting("1", "-,-,kg");
    read("[[1 2]\n [3 4]]\n", "2").prints("2 4");
}

#[test]
fn each_file_may_have_its_own() {
    let folder = Folder::new().with("t.csv", "1,4\n2,5\n3,\n");
    folder.run("conv t.csv t.csv --column 1 --column 2").prints("4 13 22 15");
    folder.run("conv t.csv t.csv --column 2").prints("16 40 25");
}

#[test]
fn refusals() {
    read("a,b\n1,2\n", "c").fails("\"a,b\" has no column named \"c\"");
    read("a,b\n1,2\n", "3").fails("has no column 3");
    read("a,b\n1,2\n", "0").exits(2, "numbered from 1");
    read("a,b\n", "b").fails("no number");
    read("a,b\n1,\n2,3\n", "b").fails("line 2, column 3: \"1,\" has an empty cell");
    read("a,b\nx,\ny,3\n", "2").fails("line 2, column 3");
    read("a,b\n1,unknown\n2,3\n", "b").fails("line 2, column 3: \"unknown\"");
    read("a,b\nx,1O\ny,3\n", "b").fails("line 2, column 4: \"1O\"");
    read("a,b\n1,2\n2,3,456\n", "b").fails("has 3 cells, but the table has 2 columns");
    read("1 2 3\n4 6\n7 8 9\n", "2").fails("has 2 cells");
    read("a;b\n1;2,500\n", "b").fails("fraction");
    read("a,b\n1,2\n2,3\nTotal,5\n", "b").fails("row of totals");
}

#[test]
fn no_label_hides_a_row() {
    let labels = [
        "Item #2",
        "Item # 2",
        "5\" disk",
        "\"a\nb\"",
        "\"say \"\"hi\"\", 7\"",
        "b;c",
        "a\tb",
        "a|b",
        "http://a/#1",
        "it's",
        "[a]",
        "#N/A",
        "Item 1",
        "\"#1\"",
        "größe",
    ];
    for label in labels {
        read(&format!("x,1\n{label},6\n"), "2").prints("1 6");
        read(&format!("name,v\n{label},1\n{label},6\n"), "v").prints("1 6");
    }
    for row in ["#ff0000,6", "// a,6", "#Total,6"] {
        let table = format!("name,v\na,1\n{row}\n");
        read(&table, "2").prints_noting("1", "for a comment");
        read(&table, "v --strict").fails("for a comment");
    }
    read("#,v\n1,5\n# checked\n2,6\n", "v").prints("5 6");
    read("a,b,c\n1,2,3\n4,5\n", "c").prints_noting("3", "to be empty");
    read("x,1\n\"a,6\ny,7\n", "2").fails("line 2, column 1");
    read("x,1\n\"a,6\n\"b,7\n", "2").fails("opens a quote");
}

#[test]
fn a_word_below_the_header_is_a_missing_value() {
    for word in ["TBD", "later", "see note", "-", "?"] {
        for column in ["v", "2", "2 --header"] {
            read(&format!("name,v\na,{word}\nb,5\nc,6\n"), column).fails(word);
        }
        read(&format!("u,v\n{word},{word}\n4,5\n"), "v").fails(word);
        read(&format!("v\n{word}\n5\n"), "v").fails(word);
    }
}

#[test]
fn a_header_of_numbers() {
    read(",0\n0,1\n1,-2\n", "2").prints_noting("1 -2", "header line");
    read(",0,1\n0,1,5\n1,-2,6\n", "3").prints_noting("5 6", "header line");
    for header in ["name,2024", ",2024"] {
        let table = format!("{header}\na,1\nb,-2\n");
        read(&table, "2").fails("--header or --no-header");
        read(&table, "2 --header --strict").prints("1 -2");
        read(&table, "2 --no-header --strict").prints("2024 1 -2");
    }
    read("shop,2024\na,1\n", "2").prints_noting("2024 1", "may be a header");
    read("a,b\n1,2\n", "2 --no-header").fails("\"b\"");
    read("a,b\n1,ff\n", "2 --from hex").fails("--header");
    read("a,b\n1,ff\n", "b --from hex").prints("255");
}

#[test]
fn two_readings_need_an_option() {
    let table = "a 1,234\nb 5,678\n";
    read(table, "2").fails("--separator");
    read(table, "2 --separator space").prints("1234 5678");
    read(table, "2 --separator comma").prints("234 678");
    read("v,v\n1,2\n", "v").fails("several columns");
    read("v,V\n1,2\n", "V").prints("2");
    feed("a,b\n1,3\n2,4\n", "conv - - --column a --column b").prints("3 10 8");
    feed("12", "mul - 1 --column 2").prints_noting("12", "unused");
}
