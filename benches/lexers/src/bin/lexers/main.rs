//! Times lexers on real source, and prints Markdown. docs/performance.md gives the method.
//!
//! A build has the feature `simd` or lacks it, so `benches/run` runs two. The first writes its
//! speeds to the file of `--speeds`, and the second adds its own and draws the chart of both.

mod chart;

use std::hint::black_box;
use std::process::ExitCode;
use std::{fs, slice};

use harness::race::{self, Entrant, Row};
use lexers::contenders::{self, Contender, Lexers};
use lexers::corpus;
use lexers::options::{Options, exit_code};
use lexers::token::{Checksum, Sink};

/// A task's name in labels, its title, and its lexers.
type Task = (&'static str, &'static str, fn(&Lexers) -> &[Contender]);

const TASKS: [Task; 4] = [
    ("words", "Every word and its kind", |lexers| &lexers.words),
    ("tokens", "A whole lexer", |lexers| &lexers.tokens),
    ("pulled files", "Pulled from whole files", |lexers| {
        &lexers.pulled
    }),
    (BY_LINE, "Pulled a line at a time", |lexers| &lexers.pulled),
];

/// The task in which each line is a source of its own.
const BY_LINE: &str = "pulled lines";

const SIMD: bool = cfg!(feature = "simd");

fn main() -> ExitCode {
    exit_code(run())
}

fn run() -> Result<(), String> {
    let (mut speeds_path, mut chart_path) = (None, None);
    let options = Options::parse(|flag, value| {
        match flag {
            "--speeds" => speeds_path = Some(value),
            "--chart" => chart_path = Some(value),
            _ => return false,
        }
        true
    })?;
    let mut speeds = match &speeds_path {
        Some(path) => fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?,
        None => String::new(),
    };
    let mut timed = false;
    for (task, title, contenders) in TASKS {
        let (mut rows, mut token_sizes) = (Vec::new(), Vec::new());
        for lexers in contenders::all() {
            if format!("{} {task}", lexers.name).contains(&options.only) {
                let files = corpus::sources(lexers.name)?;
                let sources: Vec<_> = match task {
                    BY_LINE => files.iter().flat_map(|file| file.lines()).collect(),
                    _ => files.iter().map(String::as_str).collect(),
                };
                let measured = measure(lexers.name, &sources, contenders(&lexers), &options)?;
                if let Some((row, token_size)) = measured {
                    rows.push(row);
                    token_sizes.push(token_size);
                }
            }
        }
        if !rows.is_empty() {
            let with = if SIMD { "with" } else { "without" };
            let heading = format!("{title}, {with} `simd`: nanoseconds a token");
            println!("{}", race::markdown(&heading, &rows));
            print_throughput(&rows, &token_sizes);
            speeds += &chart_lines(title, &rows);
            timed = true;
        }
    }
    if !timed {
        return Err("nothing is chosen; rows have labels such as `Java words`".into());
    }
    for (path, text) in [(chart_path, chart::draw(&speeds)), (speeds_path, speeds)] {
        if let Some(path) = path {
            fs::write(&path, text).map_err(|error| format!("cannot write {path}: {error}"))?;
        }
    }
    Ok(())
}

/// Checks that the chosen contenders give the same tokens, and times them. It also gives the bytes
/// of source for each token.
fn measure(
    language: &str,
    sources: &[&str],
    all: &[Contender],
    options: &Options,
) -> Result<Option<(Row, f64)>, String> {
    let chosen: Vec<_> = all.iter().filter(|one| options.wants(one.name)).collect();
    let (mut count, mut checksum) = (0, Checksum::default());
    for source in sources {
        let expected = (all[0].list)(source, Vec::new());
        for contender in &chosen {
            let tokens = (contender.list)(source, Vec::new());
            let differs = |&at: &usize| tokens.get(at) != expected.get(at);
            if let Some(at) = (0..=expected.len()).find(differs) {
                let (name, token, expected) = (contender.name, tokens.get(at), expected.get(at));
                return Err(format!(
                    "{name} gives {token:?}, not {expected:?}, in:\n{source}"
                ));
            }
        }
        count += expected.len();
        for (kind, span) in expected {
            checksum.push(kind, span);
        }
    }
    let entrants: Vec<_> = (chosen.iter())
        .map(|one| -> Entrant { (one.name, Box::new(|| pass(one, sources))) })
        .collect();
    let row = (options.race).run(language.into(), &entrants, count, checksum.0);
    let bytes: usize = sources.iter().map(|source| source.len()).sum();
    eprintln!("{language}: {count} tokens in {bytes} bytes");
    Ok((!chosen.is_empty()).then_some((row, bytes as f64 / count as f64)))
}

/// Prints the same times as megabytes a second. `token_sizes` has each row's bytes for a token.
fn print_throughput(rows: &[Row], token_sizes: &[f64]) {
    let fullest = rows.iter().max_by_key(|row| row.times.len());
    let names = fullest
        .iter()
        .flat_map(|row| &row.times)
        .map(|time| &*time.0);
    let columns: Vec<_> = [""].into_iter().chain(names).collect();
    let line = |(row, size): (&Row, &f64)| {
        let speed = |time| format!("{:.0}", 1000.0 * size / time);
        let cells = columns[1..]
            .iter()
            .map(|name| row.time(name).map_or_else(String::new, speed));
        [row.label.clone()].into_iter().chain(cells).collect()
    };
    let lines: Vec<_> = rows.iter().zip(token_sizes).map(line).collect();
    harness::report::print_table("The same in megabytes a second", &columns, &lines);
}

/// All that is timed. For a profile, give callgrind `--toggle-collect=lexers::pass`.
#[inline(never)]
fn pass(contender: &Contender, sources: &[&str]) -> u64 {
    let lex = |sum, source: &&str| (contender.sum)(black_box(source), sum);
    sources.iter().fold(Checksum::default(), lex).0
}

/// This build's bars, as [`chart::draw`] takes them. The peers' come from the build with `simd`.
fn chart_lines(title: &str, rows: &[Row]) -> String {
    let groups = rows.iter().map(|row| (&*row.label, slice::from_ref(row)));
    let mut lines = String::new();
    for (group, rows) in groups.chain([("Mean", rows)]) {
        for (series, _) in chart::SERIES {
            let names: &[&str] = match (series, SIMD) {
                ("fks with simd", true) | ("fks", false) => &["fks"],
                ("hashify", true) => &["hashify", "hashify, plain"],
                ("match", true) => &["match", "match, plain"],
                ("logos" | "phf", true) => &[series],
                _ => &[],
            };
            let best = |row: &Row| {
                names
                    .iter()
                    .filter_map(|name| row.speed(name))
                    .reduce(f64::max)
            };
            let speeds: Vec<_> = rows.iter().filter_map(best).collect();
            if !speeds.is_empty() {
                let speed = harness::report::geometric_mean(&speeds);
                lines += &format!("{title}\t{group}\t{series}\t{speed}\n");
            }
        }
    }
    lines
}
