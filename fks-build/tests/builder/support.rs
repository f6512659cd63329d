//! A scratch folder in which to run the command.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::{Command, Output};
use std::{env, fs, thread};

use fks_build::Builder;
use tempfile::TempDir;

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write(name, content);
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn builder(&self, name: &str) -> Builder {
        Builder::from_file(self.path(name))
    }

    /// A program that runs in this folder, with `arguments` split at spaces.
    pub(crate) fn program(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .args(arguments.split_whitespace());
        command
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        self.program(env!("CARGO_BIN_EXE_fks"), arguments)
    }

    /// The standard output of a run that succeeds.
    #[track_caller]
    pub(crate) fn fks(&self, arguments: &str) -> String {
        success(self.command(arguments).output().unwrap())
    }

    /// The standard error of a run that fails with `status` and prints nothing else.
    #[track_caller]
    pub(crate) fn failure(&self, arguments: &str, status: i32) -> String {
        let output = self.command(arguments).output().unwrap();
        assert_eq!(
            output.status.code(),
            Some(status),
            "{arguments}: {output:?}"
        );
        assert!(output.stdout.is_empty(), "{arguments}: {output:?}");
        String::from_utf8(output.stderr).unwrap()
    }
}

#[track_caller]
pub(crate) fn success(output: Output) -> String {
    let stdout = String::from_utf8(output.stdout).unwrap();
    assert!(
        output.status.success(),
        "{stdout}{}",
        String::from_utf8_lossy(&output.stderr)
    );
    stdout
}

#[track_caller]
pub(crate) fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

#[track_caller]
pub(crate) fn assert_refuses(builder: Builder, parts: &[&str]) {
    assert_has(&builder.source().unwrap_err().to_string(), parts);
}

/// Says why the running test does nothing, or fails it if the variable `CI` is set.
#[track_caller]
pub(crate) fn cannot_run(reason: &str) {
    assert!(env::var_os("CI").is_none(), "{reason}");
    let test = thread::current().name().unwrap_or("a test").to_owned();
    // The test harness would hide what `eprintln!` prints.
    let message = format!("{test} cannot run: {reason}\n");
    io::stderr().write_all(message.as_bytes()).unwrap();
}

/// A keyword file of `count` keys.
pub(crate) fn many_keys(count: usize) -> String {
    (0..count).map(|number| format!("key{number}\n")).collect()
}
