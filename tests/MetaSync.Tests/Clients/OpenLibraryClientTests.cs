using MetaSync.Http;
using MetaSync.Tests.Sources.OpenLibrary;

namespace MetaSync.Tests.Clients;

public sealed class OpenLibraryClientTests : OpenLibraryTest
{
    [Fact]
    public async Task Every_real_body_binds()
    {
        ServeRealBodies();
        var client = Client();

        var summary = (await client.FindSummariesAsync(["OL7353617M"], Token))["OL7353617M"];
        var edition = await client.GetEditionAsync("OL7353617M", Token);
        var work = await client.GetWorkAsync("OL45804W", Token);
        var author = await client.GetAuthorAsync("OL34184A", Token);
        var editions = await client.EditionsOfWorkAsync("OL45804W", Token).Take(50).ToListAsync(Token);

        Assert.Equal(
            ("Puffin", "OL34184A", "Roald Dahl"),
            (summary.Publishers[0], summary.Authors[0].Id, summary.Authors[0].Name)
        );
        Assert.Equal(("/works/OL45804W", "9780140328721"), (edition.Works[0], edition.Isbn13[0]));
        Assert.Contains("\"ocaid\":", edition.ToJson());
        Assert.Equal(("OL45804W", "OL34184A"), (work.Id, work.Authors[0].Id));
        Assert.Equal("Q25161", author.RemoteIds["wikidata"]);
        Assert.StartsWith("Roald Dahl", author.Bio);
        Assert.Equal(50, editions.Count(each => each.Title is not ""));
        Assert.Equal(5, Service.Log.Count);
    }

    [Fact]
    public async Task Text_is_read_whether_it_is_plain_wrapped_or_a_number()
    {
        Service.Intercept = _ =>
            new(
                200,
                """
                {"key":"/works/OL1W","title":1984,"description":{"type":"/type/text","value":"Grim."},
                 "covers":[-1,null],
                 "subjects":["Fiction",{"key":"/subjects/x"}],"authors":[{"author":"/authors/OL2A"},{"type":{}}]}
                """
            );

        var work = await Client().GetWorkAsync("OL1W", Token);

        Assert.Equal(("1984", "Grim.", 2), (work.Title, work.Description, work.Subjects.Count));
        Assert.Equal(["OL2A", null], work.Authors.Select(author => author.Id));
    }

    [Fact]
    public async Task Keys_go_fifty_to_a_request_and_editions_are_paged()
    {
        var work = Books.AddWork("Emma", "Jane Austen");
        var isbns = Enumerable.Range(0, 1001).Select(_ => Books.AddEdition(work).Isbn).ToList();

        Assert.Equal(101, (await Client().FindSummariesAsync(isbns.Take(101), Token)).Count);
        Assert.Equal(
            isbns,
            await Client().EditionsOfWorkAsync(work.Id, Token).Select(each => each.Isbn13[0]).ToListAsync(Token)
        );
        Assert.Equal(3 + 2, Service.Log.Count);
    }

    [Fact]
    public async Task What_is_absent_or_refused_as_too_short_is_no_error()
    {
        Assert.Null(await Client().GetEditionByIsbnAsync("9780140328721", Token));
        Assert.Null(await Client().GetWorkAsync("OL1W", Token));
        Assert.Empty(await Client().SearchAsync(new() { Words = "it" }, token: Token).ToListAsync(Token));
    }

    [Fact]
    public async Task Records_merged_into_each_other_are_an_error()
    {
        var (one, other) = (Books.AddWork("Emma"), Books.AddWork("Emma"));
        (one.MergedInto, other.MergedInto) = (other, one);

        var error = await Assert.ThrowsAsync<ServiceException>(() => Client().GetWorkAsync(one.Id, Token));

        Assert.Contains("in a circle", error.Message);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public async Task The_usual_pace_draws_no_refusal_and_a_faster_one_waits_it_out(int seconds, int refusals)
    {
        var (client, work) = (Client(TimeSpan.FromSeconds(seconds)), Books.AddWork("Emma"));
        for (var request = 0; request < 40; request++)
        {
            Assert.NotNull(await client.GetWorkAsync(work.Id, Token));
        }

        Assert.Equal(refusals, Service.Count(429));
    }
}
