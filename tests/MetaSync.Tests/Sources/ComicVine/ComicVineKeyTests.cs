using System.Text;
using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineKeyTests : ComicVineTest
{
    private const string Key = ComicVineStandIn.Key;

    private string Recordings => Path.Combine(Bench.Folder, "recordings");

    [Theory]
    [InlineData("nothing", 0)]
    [InlineData("redirect", 0)]
    [InlineData("echo in a record", 0)]
    [InlineData("echo in an error", 1)]
    [InlineData("echo in a page", 75)]
    public async Task The_key_is_in_no_file_and_no_output(string trouble, int status)
    {
        var issues = Vine.Data.AddRun("Tin Harbor", 1984, 3).Issues;
        Own(issues, Bare);
        issues[0].Description = trouble is "echo in a record" ? $"<p>Asked with {Key}</p>" : null;
        Vine.Intercept = call =>
            trouble switch
            {
                "redirect" when call.Query.ContainsKey("api_key") && !call.Query.ContainsKey("moved") => Moved(call),
                "echo in an error" => ComicVineBodies.Error(102, $"Error in URL Format: {call}"),
                "echo in a page" => Reply.Page(503, $"No answer for {call}"),
                _ => null,
            };

        Outcome[] outcomes =
        [
            await Run(status, "sync", Bench.Library, "--record", Recordings),
            await Bench.RunAsync("sync", "--write", "--yes"),
            await Bench.RunAsync("status"),
            await Bench.RunAsync("doctor"),
        ];

        Assert.NotEmpty(Directory.GetFiles(Recordings));
        Assert.All(outcomes, outcome => Assert.DoesNotContain(Key, outcome.Out + outcome.Error));
        Assert.All(Directory.GetFiles(Bench.Folder, "*", SearchOption.AllDirectories), file =>
            Assert.DoesNotContain(Key, file + Read(file))
        );
        Assert.All(Vine.Log.Select(exchange => exchange.Call).Except(Vine.Requests), picture =>
            Assert.DoesNotContain(Key, $"{picture}")
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_revoked_key_is_sent_once_and_the_user_is_told_what_to_do(bool insideA200)
    {
        Own(Vine.Data.AddRun("Tin Harbor", 1984, 1).Issues, Dated);
        (Vine.IsKeyRevoked, Vine.HidesErrors) = (true, insideA200);

        Outcome[] outcomes = [await Sync(2), await Sync(2)];

        Assert.Single(Vine.Log);
        Assert.All(outcomes, outcome =>
            Assert.Matches("Comic Vine refused the API key.*COMICVINE_API_KEY", outcome.Error)
        );
    }

    [Fact]
    public async Task The_committed_recordings_identify_their_library_with_no_key()
    {
        var books = ComicVineRecorder.WriteLibrary(Bench);
        Bench.Variables.Remove("COMICVINE_API_KEY");

        await Run("sync", Bench.Library, "--replay", Path.Combine(AppContext.BaseDirectory, "recordings", "comicvine"));

        Assert.Equal(("Low Tide", "matched"), (await Shown(books[0], "title"), await Shown(books[1], "status")));
        Assert.Single(await List("writer:\"A. Writer\""));
        Assert.Empty(Vine.Log);
    }

    private static Reply Moved(Call call)
    {
        var query = call.Query.Select(parameter => $"{parameter.Key}={Uri.EscapeDataString(parameter.Value)}");
        var address = $"{call.Path}?moved=1&{string.Join('&', query)}";
        return Reply.Page(301, $"Moved to {address}") with { Headers = new() { ["Location"] = address } };
    }

    /// <summary>The catalog may still be open in a pool of connections.</summary>
    private static string Read(string file)
    {
        using var reader = new StreamReader(
            new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
            Encoding.Latin1
        );
        return reader.ReadToEnd();
    }
}
