//! The subcommands and flags, with their help.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, value_parser};
use fks_core::generate::Layout;

use crate::check::key_type;
use crate::read::flags::{Group, Row};
use crate::read::{Format, options};
use crate::settings::{self, Duplicates};

pub(super) fn command() -> Command {
    let output = Arg::new("output")
        .long("output")
        .short('o')
        .value_name("OUT")
        .help("The file to write [default: standard output]")
        .value_parser(value_parser!(PathBuf));
    let generate = subcommand("generate", "Write Rust code that depends on no crate")
        .next_help_heading("Output")
        .args([
            output,
            switch("check", "Write nothing, and fail if OUT is not up to date").requires("output"),
        ])
        .args(group(Group::Output));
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
    let input = Arg::new("FILE")
        .help("The keyword file, or `-` for standard input")
        .required(true)
        .value_parser(value_parser!(PathBuf));
    Command::new(name)
        .about(about)
        .arg(input)
        .next_help_heading("Reading")
        .args(group(Group::Reading))
        .next_help_heading("Columns (a number from 1, a name, a dotted path, or 2.. for a list)")
        .args(group(Group::Columns))
        .next_help_heading("Table")
        .args(group(Group::Table))
        .next_help_heading("Layout")
        .args(group(Group::Layout))
        .args(group(Group::Tuning).map(|argument| argument.hide_short_help(true)))
}

/// The flags of one group, from both tables of options.
fn group(group: Group) -> impl Iterator<Item = Arg> {
    let reading = options::ALL.iter().filter(move |row| row.group == group);
    let others = settings::ALL.iter().filter(move |row| row.group == group);
    (reading.copied().map(argument)).chain(others.copied().map(argument))
}

fn argument<Owner: Default>(row: &'static Row<Owner>) -> Arg {
    let argument = switch(row.flag(), row.help);
    let Some(value_name) = row.value_name() else {
        return argument;
    };
    let action = match (row.get)(&Owner::default()).may_repeat() {
        true => ArgAction::Append,
        false => ArgAction::Set,
    };
    let argument = argument.action(action).value_name(value_name);
    with_check(argument.allow_hyphen_values(row.takes_dash()), row)
}

/// Makes a value that the flag cannot take a mistake of usage. As a rule its field's type decides.
fn with_check<Owner: Default>(argument: Arg, row: &'static Row<Owner>) -> Arg {
    match row.flag() {
        "format" => (argument.value_parser(Format::ALL.map(Format::name))).ignore_case(true),
        "layout" => argument.value_parser(Layout::ALL.map(Layout::name)),
        "duplicates" => argument.value_parser(Duplicates::ALL.map(Duplicates::name)),
        "key-type" => argument.value_parser(|name: &str| key_type::named(name).map(drop)),
        "filter" => argument.value_parser(|bits: &str| {
            (bits.parse::<u32>())
                .map_err(|_| "give a number of bits, such as 7 for a rate under 1%")
        }),
        _ => argument.value_parser(|text: &str| (row.get)(&Owner::default()).check(text)),
    }
}

fn switch(flag: &'static str, help: &'static str) -> Arg {
    Arg::new(flag)
        .long(flag)
        .help(help)
        .action(ArgAction::SetTrue)
}
