use fks::Keywords;

#[derive(Keywords)]
struct Record;

#[derive(Keywords)]
enum Fields {
    Number(u8),
}

#[derive(Keywords)]
enum Generic<T> {
    Value(T),
}

fn main() {}
