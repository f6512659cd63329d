//! CSV and delimited text.

use crate::list;

#[test]
fn a_delimiter_that_separates_nothing_draws_a_warning() {
    let text = "&deg;\n&yen;\n";
    list("a.csv", text, "--no-header").warns("&deg|&yen", &["`;` was taken", "`--delimiter`"]);
    list("a.csv", text, "--no-header --delimiter ,").is("&deg;|&yen;");
    list("a.csv", text, "--no-header --delimiter ;").is("&deg|&yen");
    list("a.csv", "a;\nb;2\n", "--no-header").says(&["if it is a title"]);
    list("a.csv", "a;1\nb;\n", "--no-header").is("a|b");
}

#[test]
fn only_a_row_with_a_label_can_be_a_total() {
    list("a.csv", "n,v\n20,x\n50,y\n70,z\n", "--key-column n").is("20|50|70");
    list("a.csv", "x,20\ny,50\nz,70\n", "--no-header --key-column 2").is("20|50|70");
    list("a.csv", "k,n\nx,10\ny,20\nz,30\n", "--key-column k").is("x|y|z");
    let labelled = "k,n\nx,10\ny,20\nTotal,30\n";
    list("a.csv", labelled, "--key-column n").warns("10|20|30", &[":4: ", "is the sum"]);
}

#[test]
fn a_split_quotation_draws_a_warning() {
    let only = "only double quotes protect a delimiter";
    let flags = "--delimiter : --no-header";
    list("a", "'a:b':1\n'c':2\n", flags).warns("'a|'c'", &[only, "on line 1"]);
    list("a", "'a:b':1\n'c':2\n", "--delimiter :").is_refused(&[only]);
    list("a", "“a:b”:1\n", flags).warns("“a", &[only]);
    list("a", "k:v\n'a:b':1\n", "--delimiter : --key-column k").is_refused(&[only]);
    list("a", "'a':'b'\n'tis:it's\n", flags).is("'a'|'tis");
}

#[test]
fn the_flag_that_a_message_names_settles_it() {
    for (text, reading, named, remedy, entries) in [
        (
            "k,n\na,3\nb,4\nAll,7\n",
            "--key-column k",
            "--where-not",
            "--where-not k=All",
            "a|b",
        ),
        (
            "Words,\na,x\nb,y\n",
            "--no-header",
            "--where-not",
            "--where-not 1=Words",
            "a|b",
        ),
        (
            "k,v\na,x\nEnd\n",
            "--key-column k",
            "--where-not",
            "--where-not k=End",
            "a",
        ),
        (
            "k\na\nk\nb\n",
            "--key-column k",
            "--where-not",
            "--where-not k=k",
            "a|b",
        ),
        (
            "T,\nk,v\na,x\nk,v\n",
            "--key-column k",
            "--where-not",
            "--where-not k=k",
            "a",
        ),
        (
            "k,v\na,x,y\n",
            "--key-column k",
            "`2..`",
            "--value-column 2..",
            r#"a ["x", "y"]"#,
        ),
        (
            "a,\"\nb,x\n",
            "--no-header",
            "--format lines",
            "--format lines --delimiter ,",
            "a|b",
        ),
    ] {
        list("a.csv", text, reading).says(&[named]);
        list("a.csv", text, &format!("{reading} {remedy}")).is(entries);
    }
}
