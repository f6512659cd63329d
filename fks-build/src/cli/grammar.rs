//! The subcommands and flags, with their help.

use std::ffi::OsString;
use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{IntoResettable, PossibleValuesParser, TypedValueParser, ValueParser};
use clap::{Arg, ArgAction, Command, value_parser};
use fks_core::generate::Layout;

use crate::check::key_type;
use crate::read::flags::Takes;
use crate::read::options::{self, Group};
use crate::read::{Format, Options};
use crate::settings::Duplicates;

pub(super) fn command() -> Command {
    let generate = subcommand("generate", "Write Rust code that depends on no crate")
        .next_help_heading("Output")
        .args([
            option(
                "output",
                "OUT",
                "The file to write [default: standard output]",
                value_parser!(PathBuf),
            )
            .short('o'),
            switch("check", "Write nothing, and fail if OUT is not up to date").requires("output"),
            text(
                "table-name",
                "NAME",
                "The name of the table's item [default: TABLE]",
            ),
            text("prefix", "TEXT", "Goes before the name of each function"),
            text(
                "visibility",
                "VIS",
                "The visibility of the items [default: pub]",
            ),
            repeated(text(
                "doc",
                "LINE",
                "A line of the enum's doc comment; may be repeated",
            )),
            repeated(text(
                "derive",
                "TRAITS",
                "More traits for the enum to derive",
            )),
            repeated(text(
                "without",
                "ITEMS",
                "Items that the enum is not to have, such as Display",
            )),
            repeated(text(
                "attribute",
                "ATTR",
                "An attribute for the enum; may be repeated",
            )),
        ]);
    let queries = Arg::new("KEY")
        .help("The keys to look up; put `--` before one that starts with `-`")
        .help_heading(None)
        .required(true)
        .num_args(1..)
        .allow_negative_numbers(true)
        .value_parser(value_parser!(OsString));
    let explain = subcommand("explain", "Print the table's layout, sizes and buckets")
        .next_help_heading("Output")
        .args([
            switch("json", "As JSON, for programs"),
            switch("svg", "As a picture").conflicts_with_all(["json", "filter", "ranges"]),
        ]);
    Command::new("fks")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Makes perfect-hash tables for Rust from keyword files")
        .after_help("Exit status: 0, 1 for bad input or a stale --check, 2 for bad usage.")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            subcommand(
                "inspect",
                "Print what a file holds, the flags that would read it, and any doubts",
            ),
            subcommand("list", "Print the entries as they were read"),
            generate,
            subcommand("lookup", "Look keys up in the table").arg(queries),
            explain,
        ])
}

/// With the arguments that all subcommands take.
fn subcommand(name: &'static str, about: &'static str) -> Command {
    let layouts = PossibleValuesParser::new(Layout::ALL.map(Layout::name))
        .try_map(|name: String| Layout::from_str(&name));
    let key_types =
        |name: &str| -> Result<String, String> { key_type::named(name).map(|_| name.to_owned()) };
    let input = Arg::new("FILE")
        .help("The keyword file, or `-` for standard input")
        .required(true)
        .value_parser(value_parser!(PathBuf));
    Command::new(name)
        .about(about)
        .arg(input)
        .next_help_heading("Reading")
        .args(reading(Group::Reading))
        .next_help_heading("Columns (a number from 1, a name, a dotted path, or 2.. for a list)")
        .args(reading(Group::Columns))
        .arg(duplicates())
        .next_help_heading("Table")
        .args([
            option(
                "key-type",
                "TYPE",
                "str, bytes, [u8; N], char, bool or an integer type",
                key_types,
            ),
            text(
                "value-type",
                "TYPE",
                "The Rust type of the values, unless they make it plain",
            ),
            switch(
                "values-as-code",
                "Take cells and strings as Rust expressions",
            ),
            switch(
                "packed",
                "Store the values in a few literals, with no relocation",
            ),
            text("enum", "NAME", "Make an enum with a variant for each key"),
            switch("ignore-ascii-case", "Make A to Z equal a to z"),
        ])
        .next_help_heading("Layout")
        .args([
            option(
                "filter",
                "BITS",
                "Store no keys; 1 in 2^BITS of all others gets a false yes",
                |bits: &str| {
                    (bits.parse::<u32>())
                        .map_err(|_| "give a number of bits, such as 7 for a rate under 1%")
                },
            ),
            option("layout", "NAME", "How keys are placed", layouts),
            option(
                "seed",
                "N",
                "Where the search starts [default: 0]",
                value_parser!(u64),
            ),
        ])
        .args(tuning())
}

/// The flags of the reading options under one heading.
fn reading(group: Group) -> impl Iterator<Item = Arg> {
    let condition = |text: &str| match text.contains('=') {
        true => Ok(text.to_owned()),
        false => Err("write it as COLUMN=TEXT"),
    };
    let rows = options::ALL.iter().filter(move |row| row.group == group);
    rows.map(move |row| {
        let valued = text(row.flag(), row.value_name().unwrap_or_default(), row.help)
            .allow_hyphen_values(row.takes_dash());
        match (row.get)(&Options::default()).takes() {
            Takes::Nothing => switch(row.flag(), row.help),
            Takes::Format => valued
                .value_parser(Format::ALL.map(Format::name))
                .ignore_case(true),
            Takes::Text => valued,
            Takes::Texts => repeated(valued),
            Takes::Conditions => repeated(valued.value_parser(condition)),
        }
    })
}

fn duplicates() -> Arg {
    let policies = PossibleValuesParser::new(Duplicates::ALL.map(Duplicates::name)).map(|name| {
        let found = Duplicates::ALL
            .into_iter()
            .find(|policy| policy.name() == name);
        found.expect("clap allows only these names")
    });
    let help = "What to do with a repeated key [default: error]";
    option("duplicates", "RULE", help, policies)
}

/// The parameters of the papers' layouts, which `--help` lists and `-h` does not.
fn tuning() -> [Arg; 5] {
    let number = |flag, help| option(flag, "X", help, value_parser!(f64));
    let threshold = "dense: a larger bucket gets the square of its keys";
    [
        number("load", "dense: the keys for each bucket"),
        option("threshold", "N", threshold, value_parser!(u32)),
        number("alpha", "classic: a bucket of b keys gets X b^2 slots"),
        number("beta", "classic: redraw until the sum of b^2 is below X n"),
        number("gamma", "classic: the buckets for each key"),
    ]
    .map(|argument| argument.hide_short_help(true))
}

fn option(
    flag: &'static str,
    value: &'static str,
    help: &'static str,
    parser: impl IntoResettable<ValueParser>,
) -> Arg {
    Arg::new(flag)
        .long(flag)
        .value_name(value)
        .help(help)
        .value_parser(parser)
}

fn text(flag: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(flag, value, help, value_parser!(String))
}

fn repeated(argument: Arg) -> Arg {
    argument.action(ArgAction::Append)
}

fn switch(flag: &'static str, help: &'static str) -> Arg {
    Arg::new(flag)
        .long(flag)
        .help(help)
        .action(ArgAction::SetTrue)
}
