using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Books;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.OpenLibrary;
using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Tests.Sources.OpenLibrary;

public sealed class OpenLibraryGatewayTests : OpenLibraryTest
{
    [Fact]
    public async Task A_find_by_ten_digits_does_not_vouch_for_a_failed_batch_of_thirteen()
    {
        Books.AddBook("Fantastic Mr Fox", "Roald Dahl").Isbn = "0140328726";
        var emma = Books.AddBook("Emma", "Jane Austen");
        Service.Intercept = _ => Service.Log.Count == 0 ? new(200, "{}") : null;

        var answer = await Find(ExternalId.From("isbn:9780140328721"), ExternalId.From($"isbn:{emma.Isbn}"));

        Assert.Contains(Id(emma), answer.Issues.Select(edition => edition.Id));
    }

    [Fact]
    public async Task A_batch_that_finds_some_ISBNs_settles_the_others()
    {
        var emma = Books.AddBook("Emma", "Jane Austen");

        await Find(ExternalId.From($"isbn:{emma.Isbn}"), ExternalId.From($"isbn:{OpenLibraryData.Isbn(9)}"));

        Assert.Equal(2, Service.Log.Count);
    }

    private OpenLibraryGateway Gateway => new(Client());

    [Fact]
    public async Task A_real_edition_is_described_with_its_work()
    {
        ServeRealBodies();

        var answer = await Gateway.DescribeAsync([ExternalId.From("openlibrary:OL7353617M")], Token);

        var book = Assert.Single(answer.Issues).Describe();
        Assert.Equal(
            ["Fantastic Mr. Fox", "Roald Dahl", "Tony Ross", "Puffin", "1988-10-01", "en"],
            new[] { Field.Title, Field.Writer, Field.Penciller, Field.Publisher, Field.Date, Field.Language }.Select(
                book.Text
            )
        );
        Assert.StartsWith("The main character", book.Text(Field.Summary));
        Assert.DoesNotContain("Open Library Staff Picks", book.List(Field.Genre));
        Assert.Equal(["openlibrary:OL7353617M", "isbn:9780140328721", "goodreads:1507552"], Texts(book.Ids));
        Assert.Equal(["librarything:series:6446"], Texts(Assert.Single(answer.Series).Links));
    }

    [Fact]
    public async Task Among_real_editions_publisher_and_year_single_out_the_right_one_or_none()
    {
        ServeRealBodies();
        var work = Assert.Single((await Find(ExternalId.From("openlibrary:OL45804W"))).Series);
        var editions = OpenLibraryRecords
            .Rows(await Client().EditionsOfWorkAsync(work.Id.Value, Token).Take(50).ToListAsync(Token), work)
            .ToList();
        var known = new Knowledge();
        known.Learn([work], editions);
        known.LearnListed(work.Id);

        var verdicts = EditionMatcher.Decide(editions.ConvertAll(FileOf), known);

        var matched = verdicts.Zip(editions).Where(pair => pair.First.Status is BookStatus.Matched).ToList();
        Assert.All(matched, pair => Assert.Equal(pair.Second.Id, pair.First.Accepted.Issue.Id));
        Assert.InRange(matched.Count, 10, 50);

        static BookClues FileOf(SourceIssue edition) =>
            new()
            {
                BookId = 1,
                Folder = "",
                Readings = [new(null, null)],
                OwnTitle = edition.Metadata.Text(Field.Title),
                Creators = ["Dahl, Roald"],
                Publisher = edition.Metadata.Text(Field.Publisher),
                Year = edition.CoverDate?.Year,
            };
    }

    [Fact]
    public async Task Editions_works_and_authors_give_the_ids_that_they_state()
    {
        var edition = Books.AddBook("Akira", "Katsuhiro Otomo");
        edition.Identifiers["grand_comics_database"] = "77";
        edition.Identifiers["goodreads"] = "not a number";
        edition.Work.Identifiers["myanimelist"] = "664";
        edition.Work.Authors[0].Identifiers["wikidata"] = "Q1";

        var answer = await Find(Id(edition), Id(edition.Work), Id(edition.Work.Authors[0]));

        Assert.Equal([$"isbn:{edition.Isbn}", "gcd:77"], Texts(answer.Issues[0].Links));
        Assert.Equal(["myanimelist:series:664"], Texts(answer.Series.Single(work => !work.Id.IsProvisional).Links));
        Assert.Equal(["wikidata:creator:Q1"], Texts(answer.Subjects[0].Links));
    }

    [Fact]
    public async Task An_edition_filed_under_ten_digits_is_found_by_thirteen()
    {
        Books.AddBook("Fantastic Mr Fox", "Roald Dahl").Isbn = "0140328726";

        var answer = await Find(ExternalId.From("isbn:9780140328721"));

        Assert.Equal(["isbn:9780140328721"], Texts(Assert.Single(answer.Issues).Links));
        Assert.Equal(2, Service.Log.Count);
    }

    [Fact]
    public async Task An_empty_batch_is_no_proof_of_absence()
    {
        var edition = Books.AddBook("Emma", "Jane Austen");
        Service.BatchesFail = true;

        var answer = await Find(ExternalId.From($"isbn:{edition.Isbn}"), Id(edition));

        Assert.Equal("Jane Austen", Assert.Single(answer.Issues).Describe().Text(Field.Writer));
        Assert.Empty(answer.Gone);
    }

    [Fact]
    public async Task A_merged_record_comes_back_as_its_successor_and_a_deleted_one_is_gone()
    {
        var (old, kept, deleted) = (Books.AddBook("Emma"), Books.AddBook("Emma"), Books.AddBook("Emma"));
        (old.MergedInto, old.Work.MergedInto, deleted.IsDeleted) = (kept, kept.Work, true);
        ExternalId[] ids = [Id(old), Id(old.Work), Id(deleted)];

        Assert.All([await Find(ids), await Gateway.DescribeAsync(ids, Token)], answer =>
        {
            var (edition, work) = (Assert.Single(answer.Issues), Assert.Single(answer.Series));
            Assert.Equal((Id(kept), Id(kept.Work)), (edition.Id, work.Id));
            Assert.Contains(Id(old), edition.Links);
            Assert.Contains(Id(old.Work), work.Links);
            Assert.Equal([Id(deleted)], answer.Gone);
        });
    }

    private static ExternalId Id(FakeRecord record) => ExternalId.From($"openlibrary:{record.Id}");

    private static IEnumerable<string> Texts(IEnumerable<ExternalId> ids) => ids.Select(id => $"{id}");

    private Task<Answer> Find(params ExternalId[] ids) => Gateway.FindAsync(ids, Token);
}
