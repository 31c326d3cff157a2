using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Tests.Sources.OpenLibrary;

public sealed class BookMatchTests : OpenLibraryTest
{
    [Fact]
    public async Task A_hundred_books_with_ISBNs_cost_two_requests_and_a_second_look_none()
    {
        var editions = Enumerable
            .Range(0, 100)
            .Select(each => Books.AddBook($"Tale {(char)('a' + each / 10)}{(char)('a' + each % 10)}", "A. Writer"))
            .ToList();
        editions.ForEach(each => Epub(each.Title, ("title", each.Title), ("identifier", each.Isbn)));

        await MatchBooks();
        await Run("match", "--reset", Bench.Library);
        await Run("match");

        Assert.Equal(
            editions.Select(each => each.Id),
            (await List()).Select(book => (string)book["ids"]["openlibrary"]).Order()
        );
        Assert.Equal(2, Service.Log.Count);
    }

    [Theory]
    [InlineData("9780140328721")]
    [InlineData("scan0001 [0-14-032872-6]")]
    [InlineData("roald_dahl_fantastic_mr_fox_9780140328721")]
    public async Task An_ISBN_in_the_name_is_enough(string name)
    {
        var edition = Books.AddBook("Fantastic Mr. Fox", "Roald Dahl");
        edition.Isbn = "9780140328721";
        var book = Epub(name);

        await MatchBooks();

        await AssertIs(edition, book);
    }

    [Theory]
    [InlineData("Dune")]
    [InlineData("The Dosadi Experiment")]
    public async Task The_ISBN_of_another_book_by_the_same_author_is_not_used(string other)
    {
        Books.AddBook("Dune Messiah", "Frank Herbert");
        var isbn = Books.AddBook(other, "Frank Herbert").Isbn;
        var book = Epub("a", ("title", "Dune Messiah"), ("creator", "Frank Herbert"), ("identifier", isbn));

        var outcome = await MatchBooks();

        await AssertNoEdition("series", book);
        Assert.Contains($"names {other}, so the id was not used", outcome.Error);
    }

    [Theory]
    [InlineData("Jane Austen - Emma (1815)")]
    [InlineData("Emma - Austen, Jane")]
    public async Task Title_and_author_give_the_work_in_one_request_and_no_ISBN(string name)
    {
        Books.AddBook("Emma", "Kaoru Mori");
        Books.AddBook("Emma", "Jane Austen").Work.Description = "<p>A matchmaker errs.</p>";
        var book = Epub(name);

        await MatchBooks();
        Assert.Single(Service.Log);
        await Sync();

        await AssertNoEdition("series", book);
        var shown = await Show(book);
        Assert.Equal(("Emma", null, null), ((string)shown["title"], shown["ids"]["isbn"], shown["publisher"]));
        Assert.Contains("\"A matchmaker errs.\"", shown.ToJsonString());
    }

    [Theory]
    [InlineData("Emma", "review")]
    [InlineData("Kaoru Mori - Emma", "review")]
    [InlineData("Frank Herbert - Dune", "review")]
    [InlineData("Brandon Sanderson - Mistborn_ The Hero of Ages", "review")]
    [InlineData("Jane Austen - Emma [Vol 2]", "unmatched")]
    [InlineData("Jane Austen - Persuasion", "unmatched")]
    public async Task What_is_only_like_a_work_is_not_matched_to_it(string name, string status)
    {
        Books.AddBook("Emma", "Jane Austen");
        Books.AddBook("Dune Messiah", "Frank Herbert");
        Books.AddBook("Dune", "Frank Herbert").Work.Subtitle = "The Graphic Novel";
        Books.AddBook("Mistborn", "Brandon Sanderson");
        var book = Epub(name);

        await MatchBooks();

        await AssertNoEdition(status, book);
    }

    [Theory]
    [InlineData("Jane Austen", 1, "review")]
    [InlineData("Jane Austen", 5, "series")]
    [InlineData("A. N. Other Austen", 5, "review")]
    public async Task Of_two_records_of_one_work_only_a_far_fuller_one_is_taken(
        string author,
        int editions,
        string status
    )
    {
        Books.AddBook("Emma", "Jane Austen");
        var main = Books.AddWork("Emma", author);
        Enumerable.Range(0, editions).ToList().ForEach(_ => Books.AddEdition(main));
        var book = Epub("Austen - Emma");

        await MatchBooks();

        await AssertNoEdition(status, book);
    }

    [Fact]
    public async Task Publisher_year_and_language_single_out_an_edition_or_none()
    {
        var work = Books.AddWork("Emma", "Jane Austen");
        var meant = Books.AddEdition(work, "Penguin Books", "May 6, 2003");
        Books.AddEdition(work, "Penguin", "2003").Language = "fre";
        Books.AddEdition(work, "Penguin", "2003").Format = "Audio CD";
        Books.AddEdition(work, "Penguin", "2009");
        Books.AddEdition(work, "Penguin Classics", "2009");
        var (clear, doubled) = (Printed("a", "2003"), Printed("b", "2009"));
        var electronic = Printed("c", "2003", ("identifier", OpenLibraryData.Isbn(7)));

        await MatchBooks();

        await AssertIs(meant, clear);
        await AssertNoEdition("series", doubled);
        await AssertNoEdition("series", electronic);

        string Printed(string name, string year, params (string, string)[] more) =>
            Epub(
                name,
                [
                    ("title", "Emma"),
                    ("creator", "Jane Austen"),
                    ("publisher", "Penguin"),
                    ("date", year),
                    ("language", "en"),
                    .. more,
                ]
            );
    }

    [Fact]
    public async Task A_translation_keeps_its_own_title_and_gains_its_works_summary()
    {
        var edition = Books.AddBook("Pride and Prejudice", "Jane Austen");
        (edition.Title, edition.Language, edition.Translator) = ("Stolz und Vorurteil", "ger", "A. Translator");
        edition.Work.Description = "Five sisters.";
        var book = Epub($"Stolz und Vorurteil {edition.Isbn}");

        await MatchBooks();
        await Sync();
        await Sync();

        await AssertIs(edition, book);
        Assert.Equal("Stolz und Vorurteil", await Shown(book, "title"));
        Assert.Single(await List("language:de", "translator:translator", "writer:austen"));
        Assert.Contains("Five sisters.", (await Show(book)).ToJsonString());
        Assert.Equal(3, Service.Log.Count);
    }

    [Fact]
    public async Task The_users_word_holds_and_an_undone_match_is_not_made_again()
    {
        var (named, chosen) = (Books.AddBook("Emma", "Jane Austen"), Books.AddBook("Persuasion", "Jane Austen"));
        var book = Epub($"Jane Austen - Emma {named.Isbn}");
        await MatchBooks();

        await Run("unmatch", book);
        await Run("match", book);
        await AssertNoEdition("review", book);

        await Run("match", book, "--as", $"openlibrary:{chosen.Work.Id}");
        await AssertNoEdition("series", book);
        Assert.Equal("Persuasion", await Shown(book, "title"));

        await Run("match", book, "--as", $"isbn:{chosen.Isbn}");
        await Sync();
        await AssertIs(chosen, book);
    }

    [Fact]
    public async Task The_recordings_replay_with_no_request()
    {
        await OpenLibraryRecorder.ShelveAsync(Bench);

        await Run("sync", "--replay", Path.Combine(AppContext.BaseDirectory, "recordings", "openlibrary"));

        Assert.Equal(
            [("Emma", "series"), ("Frankenstein", "matched")],
            (await List()).Select(book => ((string)book["title"], (string)book["status"])).Order()
        );
        Assert.Empty(Service.Log);
    }
}
