//! Turns the keyword files into tables in `OUT_DIR`.

fn main() -> Result<(), fks_build::Error> {
    fks_build::compile("keywords/java.txt")?;

    // One file gives lookups in both directions, when it is read again with the columns swapped.
    let file = || fks_build::Builder::from_file("keywords/status.txt").delimiter(";");
    file()
        .key_column("code")
        .key_type("u16")
        .value_column("reason")
        .compile("reasons")?;
    file()
        .key_column("reason")
        .value_column("code")
        .value_type("u16")
        .compile("codes")
}
