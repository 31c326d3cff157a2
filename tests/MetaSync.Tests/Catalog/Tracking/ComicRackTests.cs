using System.Text;

namespace MetaSync.Tests.Catalog.Tracking;

public sealed class ComicRackTests : ReadingTest
{
    private const string Opened = "<Opened>2022-02-02T11:25:57.0576917-05:00</Opened>";

    [Theory]
    [InlineData(20, 18, true)]
    [InlineData(20, 17, false)]
    [InlineData(1, 0, false)]
    public async Task A_book_is_read_from_95_percent_of_its_pages(int pages, int lastPageRead, bool isRead)
    {
        var (_, books) = await SyncedRun();

        await Import(Book(1, $"<PageCount>{pages}</PageCount><LastPageRead>{lastPageRead}</LastPageRead>{Opened}"));

        Assert.Equal(isRead, await IsRead(books[0]));
    }

    [Fact]
    public async Task Reads_ratings_and_pages_come_once_and_are_a_backlog()
    {
        var (series, books) = await SyncedRun(4);
        await Run("edit", books[3], "rating=1");
        string[] database =
        [
            Book(1, $"{Finished}{Opened}<Rating>3.5</Rating>"),
            Book(2, $"<PageCount>3</PageCount><CurrentPage>1</CurrentPage><LastPageRead>1</LastPageRead>{Opened}"),
            Book(3, Finished),
            Book(4, "<Rating>5</Rating>"),
        ];

        await Import(database);
        var again = await Import([
            .. database.Select(book => book.Contains(Finished) ? book.Replace("2022", "2024") : book),
        ]);
        await Run("scrobble");
        Assert.Empty(Account.Reads);
        await Run("scrobble", "--backlog");

        Assert.Contains("nothing new", again.Out);
        Assert.Equal(["true 4", "false -", "true -", "false 1"], Each(await List(), "read", "rating"));
        Assert.Equal(2, await PageOf(books[1]));
        Assert.Equal([(series[1], At("2022-02-02T16:25:57.057"))], Account.Reads);
        Assert.Equal(4, Account.Collection[series[1]].Rating);
    }

    [Fact]
    public async Task A_book_that_has_moved_is_found_by_id_or_name_and_one_that_is_gone_is_kept_and_named()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 4);
        series[1].ComicVineId = 777;
        Own(series.Issues[..3]);
        await Sync();

        var outcome = await Import(
            $@"<Book File=""X:\a.cbr"">{Finished}"
                + $@"{Opened}<CustomValuesStore>,note=a&amp;#44;b,comicvine_issue=777</CustomValuesStore></Book>",
            $@"<Book File=""X:\b.cbr"">{Finished}{Opened}<Series>The Tin "
                + @"Harbor</Series><Number>002</Number><Volume>1984</Volume></Book>",
            $@"<Book File=""X:\c.cbr"">{Finished}{Opened}<Notes>Scraped metadata from ComicVine "
                + @"[CVDB888].</Notes></Book>"
        );

        Assert.Equal(["true", "true", "false"], Each(await List(), "read"));
        Assert.Contains("X:/c.cbr", outcome.Error);
        Assert.Contains("comicvine:888", Each(await Rows("reads"), "issue"));
    }

    [Theory]
    [InlineData("<ComicDatabase><Books><Book>", "not well-formed")]
    [InlineData("<ReadingList/>", "no ComicDb.xml")]
    [InlineData("", "not well-formed")]
    public async Task A_file_that_is_no_database_is_named_with_the_cause(string content, string cause)
    {
        var file = Bench.Write("ComicDb.xml", content);

        var line = Assert.Single((await Run(2, "reads", "import", file)).ErrorLines);

        Assert.Matches($"ComicDb.xml: .*{cause}", line);
    }

    [Fact]
    public async Task A_real_database_gives_its_one_open_book()
    {
        TestHost.NeedCorpus();
        var book = Bench.Comic("1602 Witch Hunter Angela (Marvel)/1602 Witch Hunter Angela V2015 #1 (2015).cbz");
        await Scan();

        await Run("reads", "import", Corpus.PathOf("files/sidecars/ComicDb.xml"));

        Assert.Equal((false, 15), (await IsRead(book), await PageOf(book)));
    }

    private static string Finished => "<PageCount>3</PageCount><LastPageRead>2</LastPageRead>";

    private static string Book(int number, string fields) =>
        $@"<Book Id=""{Guid.Empty}"" File=""J:\Comics\Tin Harbor\Tin Harbor 00{number} (1984).cbz""><Pages><Page "
        + $@"Image=""0""/></Pages>{fields}</Book>";

    private Task<Outcome> Import(params string[] books)
    {
        var file = Path.Combine(Bench.Folder, "ComicDb.xml");
        File.WriteAllText(
            file,
            $"\r\n<?xml version=\"1.0\"?><ComicDatabase><Books>{string.Concat(books)}</Books></ComicDatabase>",
            Encoding.Unicode
        );
        return Run("reads", "import", file);
    }
}
