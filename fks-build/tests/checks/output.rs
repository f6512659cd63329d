//! What becomes of an output file that is written twice, or whose run ends early.

use std::{env, fs, thread};

use fks_build::Builder;

use crate::support::{Folder, assert_has, many_keys, success};

fn names(folder: &Folder) -> Vec<String> {
    let files = fs::read_dir(folder.path(".")).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names.collect();
    names.sort();
    names
}

/// The test runs itself again as the build script.
#[test]
fn a_table_that_replaces_another_is_warned_of() {
    if env::var_os("FKS_TEST_AS_SCRIPT").is_some() {
        let set = |key| Builder::new().key(key);
        for (key, name) in [("a", "memory"), ("b", "memory"), ("a", "once")] {
            set(key).compile(name).unwrap();
        }
        fks_build::compile("file.txt").unwrap();
        let other = Builder::from_file("file.txt").ignore_ascii_case();
        other.compile("file").unwrap();
        set("a").compile("written").unwrap();
        set("b").write("written.rs").unwrap();
        set("a").key("a").compile("retried").unwrap_err();
        return set("a").compile("retried").unwrap();
    }
    let folder = Folder::with("file.txt", "if\n");
    let program = env::current_exe().unwrap();
    let mut script = folder.program(program.to_str().unwrap(), "--nocapture that_replaces");
    script.envs(["FKS_TEST_AS_SCRIPT", "OUT_DIR", "TARGET"].map(|name| (name, ".")));
    let said = success(script.output().unwrap());
    let warning = |name| format!("{name}: this table replaces an earlier one");
    let warnings = ["memory.rs", "file.txt", "written.rs"].map(warning);
    assert_has(&said, &warnings.each_ref().map(String::as_str));
    assert_eq!(said.matches("cargo:warning=").count(), 3, "{said}");
}

#[test]
fn the_next_run_removes_what_a_killed_one_left() {
    let folder = Folder::with("a.txt", "if\n");
    folder.write(".fks-notes.tmp", "the user's");
    // The output is first new, then unchanged, then replaced.
    for flags in ["", "", "--seed 1"] {
        folder.write(".fks-4711-0.tmp", "half a tab");
        folder.fks(&format!("generate a.txt -o a.rs {flags}"));
        assert_eq!(names(&folder), [".fks-notes.tmp", "a.rs", "a.txt"]);
    }
}

#[test]
fn runs_that_share_a_folder_all_succeed() {
    let folder = Folder::with("a.rs", "");
    thread::scope(|scope| {
        for name in ["a.rs", "b.rs", "c.rs", "d.rs"] {
            let folder = &folder;
            scope.spawn(move || {
                for key in 0..100 {
                    let table = Builder::new().key(key);
                    table.clone().write(folder.path(name)).unwrap();
                    assert_eq!(folder.read(name), table.source().unwrap());
                }
            });
        }
    });
    assert_eq!(names(&folder), ["a.rs", "b.rs", "c.rs", "d.rs"]);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs Linux's `ulimit`")]
fn the_old_output_survives_a_limit_of_the_system() {
    let folder = Folder::with("a.txt", many_keys(300_000));
    folder.write("b.txt", many_keys(100));
    folder.write("a.rs", "old");
    // The limit on a file's size kills the run in the middle of its writing.
    for (limit, input) in [("-v 50000", "a.txt"), ("-f 1", "b.txt")] {
        let script = format!("ulimit -c 0; ulimit {limit}; exec \"$0\" generate {input} -o a.rs");
        let mut shell = folder.program("sh", "-c");
        let output = shell.args([&script, env!("CARGO_BIN_EXE_fks")]).output();
        assert_eq!(output.unwrap().status.code(), None, "{limit}");
        assert_eq!(folder.read("a.rs"), "old");
    }
    assert!(names(&folder)[0].starts_with(".fks-"));
    folder.fks("generate b.txt -o a.rs");
    assert_eq!(names(&folder), ["a.rs", "a.txt", "b.txt"]);
}
