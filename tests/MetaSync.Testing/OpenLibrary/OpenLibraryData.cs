namespace MetaSync.Testing.OpenLibrary;

public abstract class FakeRecord(string key)
{
    public string Key { get; } = key;

    public string Id => Key.Split('/')[^1];

    public Dictionary<string, string> Identifiers { get; } = [];

    public FakeRecord? MergedInto { get; set; }

    public bool IsDeleted { get; set; }

    public bool IsLive => MergedInto is null && !IsDeleted;
}

public sealed class FakeAuthor(int number, string name) : FakeRecord($"/authors/OL{number}A")
{
    public string Name { get; } = name;
}

public sealed class FakeWork(int number, string title, List<FakeAuthor> authors) : FakeRecord($"/works/OL{number}W")
{
    public string Title { get; } = title;

    public string? Subtitle { get; set; }

    public List<FakeAuthor> Authors { get; } = authors;

    public string? Description { get; set; }

    public List<string> Subjects { get; } = [];

    public List<FakeEdition> Editions { get; } = [];
}

public sealed class FakeEdition(int number, FakeWork work) : FakeRecord($"/books/OL{number}M")
{
    public FakeWork Work { get; } = work;

    public string Title { get; set; } = work.Title;

    public string? Publisher { get; set; }

    public string? Date { get; set; }

    /// <summary>A MARC code.</summary>
    public string? Language { get; set; } = "eng";

    public string? Format { get; set; }

    public string? Translator { get; set; }

    /// <summary>In the one form under which it is filed.</summary>
    public string? Isbn { get; set; }
}

/// <summary>What the stand-in for Open Library holds.</summary>
public sealed class OpenLibraryData
{
    private int _last = 100;

    public List<FakeRecord> Records { get; } = [];

    /// <summary>A made-up ISBN with a right check digit.</summary>
    public static string Isbn(int serial)
    {
        var digits = $"9780{serial:00000000}";
        return digits + (10 - (digits.Select((digit, at) => (digit - '0') * (at % 2 == 0 ? 1 : 3)).Sum() % 10)) % 10;
    }

    public FakeWork AddWork(string title, params string[] authors) =>
        Add(new FakeWork(++_last, title, [.. authors.Select(Author)]));

    public FakeEdition AddEdition(FakeWork work, string? publisher = "Harbor Press", string? date = "2001")
    {
        var edition = new FakeEdition(++_last, work)
        {
            Publisher = publisher,
            Date = date,
            Isbn = Isbn(_last),
        };
        work.Editions.Add(edition);
        return Add(edition);
    }

    /// <summary>A work with one edition.</summary>
    public FakeEdition AddBook(string title, params string[] authors) => AddEdition(AddWork(title, authors));

    private FakeAuthor Author(string name) =>
        Records.OfType<FakeAuthor>().FirstOrDefault(author => author.Name == name)
        ?? Add(new FakeAuthor(++_last, name));

    private T Add<T>(T record)
        where T : FakeRecord
    {
        Records.Add(record);
        return record;
    }
}
