namespace MetaSync.Testing.Manga;

/// <param name="IsListed">Whether any database lists its series.</param>
public sealed record MangaFile(string Path, FakeWork Work, bool IsListed);

/// <param name="Missed">Files of a listed series that were not matched.</param>
/// <param name="Wrong">Files that were matched, and have none of their series' ids.</param>
/// <param name="WronglyLinked">Files that have one of their series' ids, and one of another's.</param>
/// <param name="Ids">The ids of all files together.</param>
public sealed record MangaTally(
    List<MangaFile> Right,
    List<MangaFile> Missed,
    List<MangaFile> Wrong,
    List<MangaFile> WronglyLinked,
    int Ids
);

/// <summary>Generates a library of manga and novels, and the databases that describe most of it.</summary>
public sealed class MangaLibrary
{
    private const int LongestRun = 50;

    private readonly Workbench _bench;
    private readonly MangaDatabases _databases;
    private readonly Random _random;

    public MangaLibrary(Workbench bench, MangaDatabases databases, int files, int seed)
    {
        (_bench, _databases, _random) = (bench, databases, new(seed));
        var manga = KnownManga.Manga.SelectMany(WithByProducts).ToList();
        var novels = KnownManga.Novels.Select(novel => databases.Add(novel)).ToList();

        // Every database has both namesakes. Where one is absent, a file that names no more than the title cannot
        // be told from the other's.
        var namesakes = KnownManga
            .Namesakes.Select(work => databases.Add(work))
            .Chunk(2)
            .Select(pair => Any([.. pair]))
            .ToList();
        FakeWork[] others = [.. manga];
        _random.Shuffle(others);
        foreach (var work in novels.Concat(namesakes).Concat(others).TakeWhile(_ => Files.Count < files))
        {
            Own(work, files - Files.Count);
        }
    }

    public List<MangaFile> Files { get; } = [];

    public async Task<MangaTally> TallyAsync()
    {
        var rows = (await _bench.RunAsync("ls", "--json"))
            .EnsureDone()
            .Json()
            .ToDictionary(row => (string)row["path"]!);
        var tally = new MangaTally([], [], [], [], rows.Values.Sum(row => row["ids"]!.AsObject().Count));
        foreach (var file in Files)
        {
            var row = rows[file.Path];
            var agreeing = row["ids"]!.AsObject().Select(id => (string?)id.Value == file.Work.IdAt(id.Key)).ToList();
            var list =
                (string?)row["status"] is not "matched" ? (file.IsListed ? tally.Missed : null)
                : !agreeing.Contains(true) ? tally.Wrong
                : agreeing.Contains(false) ? tally.WronglyLinked
                : tally.Right;
            list?.Add(file);
        }

        return tally;
    }

    private T Any<T>(List<T> choices) => choices[_random.Next(choices.Count)];

    private bool Chance(int percent) => _random.Next(100) < percent;

    /// <summary>Lists a series with what gathers around it, and gives those of them that a person may own.</summary>
    private IEnumerable<FakeWork> WithByProducts(FakeWork known)
    {
        MangaStandIn[] lacking = _random.Next(100) switch
        {
            < 5 => _databases.All,
            < 9 => [_databases.MangaDex, _databases.AniList],
            < 19 => [_databases.MangaDex],
            _ => [],
        };
        var work = _databases.Add(known with { IsLinked = Chance(75), HasLegacyLink = Chance(50) }, lacking);
        for (var fan = Chance(40) ? _random.Next(1, 6) : 0; fan > 0; fan--)
        {
            _databases.Add(work.FanWork($"Side Story {(char)('A' + fan)}", borrowsTitle: Chance(20)));
        }

        if (lacking is [] && Chance(10))
        {
            _databases.Add(work with { Kind = WorkKind.OneShot, Year = work.Year - 2, Volumes = null, Chapters = 1 });
        }

        yield return work;
        if (lacking is [] && Chance(15) && _databases.Add(work.InColor()) is var colored && Chance(40))
        {
            yield return colored;
        }
    }

    private void Own(FakeWork work, int most)
    {
        var (plain, isNovel) = (work.Original ?? work, work.Kind is WorkKind.Novel);
        var style = Any([
            .. MangaStyle.All.Where(each =>
                isNovel
                    ? each is { IsOfChapters: false, ComicInfo: null }
                    : each.IsOfChapters || plain.Volumes is not null || plain.Chapters is null
            ),
        ]);
        var title = Any(MangaStyle.Spellings(plain)) + (work.Kind is WorkKind.Colored ? " (Official Colored)" : "");
        var last = style.IsOfChapters ? plain.Chapters ?? 120 : plain.Volumes ?? 15;
        var count = Math.Min(Math.Min(last, most), _random.Next(6, LongestRun));
        var first = style.IsOfChapters && Chance(50) ? _random.Next(1, last - count + 2) : 1;
        var year = work.Year + _random.Next(0, 6);
        var isListed = _databases.All.Any(database => database.Works.Contains(work));
        foreach (var part in Enumerable.Range(first, count).Select(number => new Part(work, title, number, year)))
        {
            var path = isNovel
                ? _databases.Novel($"{style.Path(part)}.epub")
                : _bench.Comic($"{style.Path(part)}.cbz", comicInfo: style.ComicInfo?.Invoke(part));
            Files.Add(new(path, work, isListed));
        }
    }
}
