//! Measures what a table costs to build, and prints Markdown. docs/performance.md gives the method.

mod user;

use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode};

use fks_benches::print_table;
use harness::process::{Cost, interleaved, program_bytes, relocations, run};
use harness::random::words;
use harness::sets::repository;

use user::{Maker, User};

const SIZES: [usize; 5] = [50, 1000, 10_000, 100_000, 1_000_000];

/// Ours, and then the peers.
const MAKERS: [Maker; 4] = [Maker::Macro, Maker::File, Maker::Phf, Maker::Hashify];

/// The peers take minutes beyond this.
const MOST_PEER_KEYS: usize = 100_000;

/// The most keys in a table of constants.
const MOST_CONSTANTS: usize = 10_000;

/// A name, and what prints its table from a scratch folder and the keys.
type Part = (&'static str, fn(&Path, &[String]));

const PARTS: [Part; 3] = [
    ("sets", large_sets),
    ("clean", clean_builds),
    ("command", command),
];

fn main() -> ExitCode {
    let program = std::env::current_exe().expect("the program has a path");
    let scratch = program.with_file_name("scratch");
    let keys = words(SIZES[SIZES.len() - 1]);
    let only: Vec<_> = std::env::args().skip(1).collect();
    if !only
        .iter()
        .all(|name| PARTS.iter().any(|part| part.0 == name))
    {
        eprintln!("usage: benches/run builds [sets] [clean] [command]");
        return ExitCode::from(2);
    }
    for (name, part) in PARTS {
        if only.is_empty() || only.iter().any(|chosen| chosen == name) {
            part(&scratch, &keys);
        }
    }
    ExitCode::SUCCESS
}

/// A release build of a program with one set, its dependencies being built already.
fn large_sets(scratch: &Path, keys: &[String]) {
    let bare = User::write(scratch, Maker::Nothing, &[]);
    bare.rebuild();
    eprintln!("building the dependencies");
    for maker in MAKERS.into_iter().chain([Maker::Constants]) {
        User::write(scratch, maker, &keys[..1]).rebuild();
    }
    let mut rows = Vec::new();
    for size in SIZES {
        eprintln!("building {size} keys");
        let makers: &[Maker] = &MAKERS[..if size <= MOST_PEER_KEYS { 4 } else { 2 }];
        let write = |maker: Maker| -> User { User::write(scratch, maker, &keys[..size]) };
        let constants = (size <= MOST_CONSTANTS).then_some(Maker::Constants);
        let users: Vec<_> = makers.iter().copied().chain(constants).map(write).collect();
        for (user, cost) in users.iter().zip(interleaved(&users, User::rebuild)) {
            user.assert_finds(&keys[size - 1]);
            let bytes = program_bytes(&user.program()) - program_bytes(&bare.program());
            rows.push(vec![
                format!("{size} keys, {}", user.maker.name()),
                format!("{:.2}", cost.seconds),
                format!("{:.0}", cost.mebibytes),
                bytes.to_string(),
                format!("{:.1}", bytes as f64 / size as f64),
                (relocations(&user.program()) - relocations(&bare.program())).to_string(),
            ]);
        }
    }
    let columns = [
        "set",
        "s",
        "peak MiB",
        "bytes",
        "bytes a key",
        "relocations",
    ];
    print_table("Release build of one set", &columns, &rows);
}

fn clean_builds(scratch: &Path, keys: &[String]) {
    let keys: &[String] = &keys[..SIZES[0]];
    let users = MAKERS.map(|maker| User::write(scratch, maker, keys));
    users.iter().for_each(User::fetch);
    let mut rows = users.each_ref().map(|user| vec![user.maker.name().into()]);
    // Cargo compiles a path dependency incrementally, as fks is here, and no other kind.
    let builds: [(_, &[_]); 3] = [
        ("dev, s", &[]),
        (
            "dev, not incremental, s",
            &["--config", "profile.dev.incremental=false"],
        ),
        ("release, s", &["--release"]),
    ];
    let mut columns = vec![""];
    for (column, options) in builds {
        eprintln!("building from clean: {column}");
        columns.push(column);
        let costs = interleaved(&users, |user: &User| user.build_from_clean(options));
        for (row, cost) in rows.iter_mut().zip(costs) {
            row.push(format!("{:.2}", cost.seconds));
        }
    }
    let title = format!("Clean build of {} keys, dependencies included", keys.len());
    print_table(&title, &columns, &rows);
}

fn command(scratch: &Path, keys: &[String]) {
    eprintln!("building the command");
    let target = scratch.join("command");
    run(Command::new("cargo")
        .args([
            "build",
            "--quiet",
            "--release",
            "-p",
            "fks-build",
            "--features",
            "cli",
        ])
        .env("CARGO_TARGET_DIR", &target)
        .current_dir(repository()));
    fs::write(target.join("keys.txt"), keys.join("\n")).expect("the scratch folder takes files");
    let generate = |(): &()| -> Cost {
        // An output that is up to date would not be written.
        fs::write(target.join("keys.rs"), "").expect("the scratch folder takes files");
        run(Command::new(target.join("release/fks"))
            .args(["generate", "keys.txt", "-o", "keys.rs"])
            .current_dir(&target))
    };
    let cost = interleaved(&[()], generate)[0];
    let row = vec![
        format!("{} keys", keys.len()),
        format!("{:.2}", cost.seconds),
        format!("{:.0}", cost.mebibytes),
    ];
    print_table("`fks generate`", &["", "s", "peak MiB"], &[row]);
}
