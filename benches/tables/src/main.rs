//! Measures big tables beside phf, hashify and fst, and prints Markdown. docs/performance.md
//! gives the method.

mod data;
mod makers;
mod program;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use harness::process::{program_bytes, relocations};
use harness::queries::halves;
use harness::random::Random;
use harness::report::print_table;
use harness::sets::KeySet;

use data::{Data, Values};
use makers::Maker;
use program::{Program, time_lookups};

const USAGE: &str =
    "usage: benches/run tables [sizes] [large] [growth] [--tables FOLDER_OR_FILE]..";

/// Ours, and then the peers.
const MAKERS: [Maker; 6] = [
    Maker::File,
    Maker::CompactFile,
    Maker::CompactMacro,
    Maker::Phf,
    Maker::Hashify,
    Maker::Fst,
];

const LARGE: [usize; 2] = [100_000, 1_000_000];

/// A published table counts as large from this many keys.
const LEAST_LARGE: usize = 9000;

fn main() -> ExitCode {
    let (mut parts, mut tables) = (Vec::new(), Vec::new());
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        let path = (argument == "--tables").then(|| arguments.next()).flatten();
        match (path, argument.as_str()) {
            (Some(path), _) => tables.extend(data::read(Path::new(&path))),
            (None, "sizes" | "large" | "growth") => parts.push(argument),
            (None, _) => {
                eprintln!("{USAGE}");
                return ExitCode::from(2);
            }
        }
    }
    let bench = Bench::new();
    let is_chosen = |name: &str| parts.is_empty() || parts.iter().any(|part| part == name);
    if is_chosen("sizes") {
        let made_up = [
            Data::word_pairs(60_000),
            Data::words(20_000, (3, 11), Values::None),
        ];
        made_up
            .iter()
            .chain(&tables)
            .for_each(|data| bench.sizes(data));
    }
    if is_chosen("large") {
        bench.large(&tables);
    }
    if is_chosen("growth") {
        bench.growth();
    }
    ExitCode::SUCCESS
}

struct Bench {
    scratch: PathBuf,
    /// The program with no table.
    bare: Program,
}

impl Bench {
    fn new() -> Self {
        let program = std::env::current_exe().expect("the program has a path");
        let (scratch, one) = (
            program.with_file_name("tables-scratch"),
            Data::word_pairs(1),
        );
        eprintln!("building the dependencies");
        for maker in MAKERS {
            Program::write(&scratch, maker, &one).build();
        }
        let bare = Program::write(&scratch, Maker::Nothing, &one);
        println!(
            "The program builds in {:.2} s with no table.\n",
            bare.rebuild().seconds
        );
        Self { scratch, bare }
    }

    fn programs(&self, makers: &[Maker], data: &Data) -> Vec<Program> {
        eprintln!("building {}", data.name);
        let write = |&maker| Program::write(&self.scratch, maker, data);
        makers.iter().map(write).collect()
    }

    /// The cells under [`COSTS`], which come of building the program anew.
    fn costs(&self, program: &Program, data: &Data) -> Vec<String> {
        let cost = program.rebuild();
        let (path, bare) = (program.path(), self.bare.path());
        let bytes = program_bytes(&path) as f64 - program_bytes(&bare) as f64;
        let count = data.keys.len() as f64;
        vec![
            format!("{:.1}", bytes / count),
            format!("{:+.1}", (bytes - data.text_len() as f64) / count),
            (relocations(&path) - relocations(&bare)).to_string(),
            format!("{:.2}", cost.seconds),
            format!("{:.2}", cost.cpu_seconds),
            format!("{:.0}", cost.mebibytes),
        ]
    }

    /// Every maker's bytes, build and lookups, for one table.
    fn sizes(&self, data: &Data) {
        let programs = self.programs(&MAKERS, data);
        let row = |program: &Program| {
            [vec![program.maker.name().into()], self.costs(program, data)].concat()
        };
        let mut rows: Vec<_> = programs.iter().map(row).collect();
        for (_, queries) in queries(data) {
            for (row, time) in rows.iter_mut().zip(time_lookups(&programs, data, &queries)) {
                row.push(format!("{time:.1}"));
            }
        }
        let text = data.text_len() as f64 / data.keys.len() as f64;
        let title = format!(
            "{}, with {text:.1} bytes of distinct text an entry",
            data.name
        );
        let columns = [&[""][..], &COSTS, &["half hits, ns", "all hits, ns"]].concat();
        print_table(&title, &columns, &rows);
    }

    /// `get` in the default layout, on made-up keys and on those of the `published` tables that are
    /// large. The peers take minutes to build, so their programs are kept.
    fn large(&self, published: &[Data]) {
        let mut rows = Vec::new();
        let [fewer, more] = LARGE;
        let is_large = |data: &&Data| data.keys.len() >= LEAST_LARGE;
        let published = published.iter().filter(is_large).map(|data| Data {
            name: format!("{}, to numbers", data.name),
            keys: data.keys.clone(),
            values: Values::Positions,
        });
        let made_up = [
            (20_000, 12),
            (20_000, 20),
            (60_000, 12),
            (60_000, 20),
            (fewer, 12),
            (fewer, 20),
            (more, 20),
        ];
        let made_up =
            made_up.map(|(count, longest)| Data::words(count, (3, longest), Values::Positions));
        for data in published.chain(made_up) {
            let count = data.keys.len();
            // phf needs over 10 GiB to build a million keys.
            let makers =
                &[Maker::File, Maker::Hashify, Maker::Phf][..if count > fewer { 2 } else { 3 }];
            let programs = self.programs(makers, &data);
            programs.iter().for_each(|program| _ = program.build());
            for (kind, queries) in queries(&data) {
                let times = time_lookups(&programs, &data, &queries);
                let best_peer = times[1..].iter().copied().fold(f64::MAX, f64::min);
                let mut row = vec![format!("{}, {kind}", data.name)];
                row.extend(times.iter().map(|time| format!("{time:.1}")));
                row.resize(4, String::new());
                row.push(format!("{:.2}", best_peer / times[0]));
                rows.push(row);
            }
        }
        let columns = ["", "fks", "hashify", "phf", "times as fast"];
        print_table("`get` in the default layout, ns", &columns, &rows);
    }

    /// Ten times the entries should cost ten times as much, and no more relocations.
    fn growth(&self) {
        let mut rows = Vec::new();
        for count in LARGE {
            let data = Data::word_pairs(count);
            let programs = self.programs(&[Maker::CompactFile, Maker::CompactMacro], &data);
            let label = |program: &Program| format!("{}, {}", data.name, program.maker.name());
            let row =
                |program: &Program| [vec![label(program)], self.costs(program, &data)].concat();
            let first = rows.len();
            rows.extend(programs.iter().map(row));
            let [(_, halves), _] = queries(&data);
            for (row, time) in rows[first..]
                .iter_mut()
                .zip(time_lookups(&programs, &data, &halves))
            {
                row.push(format!("{time:.1}"));
            }
        }
        print_table(
            "Growth",
            &[&[""][..], &COSTS, &["half hits, ns"]].concat(),
            &rows,
        );
    }
}

const COSTS: [&str; 6] = [
    "bytes an entry",
    "over the text",
    "relocations",
    "build, s",
    "on the CPU, s",
    "peak MiB",
];

/// Keys in random order: mixed evenly with near misses, and alone.
fn queries(data: &Data) -> [(&'static str, Vec<String>); 2] {
    let count = data.keys.len().max(200_000);
    let set = KeySet {
        name: data.name.clone(),
        keys: data.keys.clone(),
        fold: false,
    };
    let mut random = Random::new(5);
    let hits = (0..count)
        .map(|_| random.pick(&data.keys).clone())
        .collect();
    [("half hits", halves(&set, count)), ("all hits", hits)]
}
