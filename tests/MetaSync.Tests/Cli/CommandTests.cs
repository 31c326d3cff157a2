using System.CommandLine;
using System.Text.RegularExpressions;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Cli;
using MetaSync.Cli.Commands;
using MetaSync.Cli.Hosting;
using Microsoft.Data.Sqlite;

namespace MetaSync.Tests.Cli;

public sealed partial class CommandTests : BenchTest
{
    [Fact]
    public async Task The_demo_runs_the_whole_job_with_no_request_and_leaves_the_users_home_alone()
    {
        var books = (await Run("demo", "--json")).Json();

        Assert.Equal(
            ["matched 16", "review 6", "unmatched 1"],
            books.CountBy(book => (string)book["status"]).Select(each => $"{each.Key} {each.Value}")
        );
        Assert.Equal((0, false), (Requests, Directory.Exists(Bench.Home)));
        Directory.Delete(((string)books[0]["path"]).Split("Comics")[0], recursive: true);
    }

    [Fact]
    public async Task Every_command_has_help_with_examples_that_parse()
    {
        var root = App.Root(new Surroundings(TextReader.Null, TextWriter.Null, TextWriter.Null, Bench.Variables));
        foreach (
            var command in root.Subcommands.SelectMany(each => each.Subcommands.Prepend(each)).OfType<MetaSyncCommand>()
        )
        {
            var help = await Run([.. MetaSyncCommand.FullName(command).Split(' ')[1..], "--help"]);

            Assert.Contains($"  metasync {command.Examples[0]}", help.Out);
            Assert.All(command.Examples, example => Assert.Empty(root.Parse(example.Split(" < ")[0]).Errors));
        }
    }

    [Theory]
    [InlineData("nonsense")]
    [InlineData("ls", "--jsno")]
    [InlineData("ls", "yeer:1986")]
    [InlineData("show")]
    [InlineData("show", "99")]
    [InlineData("ignore", "")]
    [InlineData("ignore", "-y")]
    [InlineData("ignore", "-saga")]
    [InlineData("scan", "")]
    [InlineData("roots", "add", ".", "--exclude", "a/../b")]
    [InlineData("sync")]
    [InlineData("login", "nowhere")]
    [InlineData("search", "tin", "--year", "soon")]
    [InlineData("search", "tin", "--kind", "7")]
    [InlineData("write", "--profile", "calibre")]
    [InlineData("upcoming", "--days", "-1")]
    [InlineData("downloads", "first")]
    [InlineData("search", "tin", "--record", "a", "--replay", "b")]
    public async Task Wrong_usage_gets_one_line_and_status_2(params string[] arguments)
    {
        var outcome = await Run(2, arguments);

        Assert.Equal(("", 1), (outcome.Out, outcome.ErrorLines.Length));
        Assert.DoesNotMatch(@"System\.|MetaSync\.[A-Z]", outcome.Error);
    }

    [Theory]
    [InlineData("remove 1 -dry-run --yes", "Did you mean --dry-run?")]
    [InlineData("remove 1 -dryrun --yes", "Did you mean --dry-run?")]
    [InlineData("remove 1 —Dry-Run --yes", "Did you mean --dry-run?")]
    [InlineData("edit 1 title=Ebb -dry-run", "Did you mean --dry-run?")]
    [InlineData("read 1 -rating 5", "Did you mean --rating?")]
    [InlineData("remove 1 --yes=false", "--yes takes no value")]
    [InlineData("read 1 9999", "There is no book 9999")]
    [InlineData("remove 1 9999 --yes", "There is no book 9999")]
    [InlineData("ignore 1 9999", "There is no book 9999")]
    public async Task A_slip_of_the_hand_changes_nothing(string line, string complaint)
    {
        Bench.Comic("Moth 1.cbz");
        await Scan();

        Assert.Contains(complaint, (await Run(2, line.Split(' '))).Error);

        Assert.Empty((await Run("history", "--json")).Json());
    }

    [Fact]
    public async Task An_id_stays_an_id_beside_a_term_that_only_narrows_or_sorts()
    {
        Bench.Comic("Moth 1.cbz");
        Bench.Comic("Moth 11.cbz");
        await Scan();

        Assert.Single((await Run("ls", "1", "-annual", "sort:year", "--json")).Json());
    }

    [Fact]
    public async Task Help_offers_a_dry_run_only_where_there_is_one()
    {
        Assert.Contains("--dry-run", (await Run("write", "--help")).Out);
        Assert.DoesNotContain("--dry-run", (await Run("export", "--help")).Out);
    }

    [Fact]
    public async Task Parse_reads_names_from_standard_input()
    {
        var outcome = await Bench.RunAsync(
            ["parse", "--json"],
            " Salt v2 007 (1985).cbz\r\n\r\nMoth Courier c012\n",
            TestHost.Token
        );

        Assert.Equal(
            """
            {"name":" Salt v2 007 (1985).cbz","series":"Salt","volume":"2","number":"7","year":1985,"chapter":null}
            {"name":"Moth Courier c012","series":"Moth Courier","volume":null,"number":"12","year":null,"chapter":"12"}
            """,
            outcome.Out.Trim()
        );
    }

    [Fact]
    public async Task Show_prints_the_named_evidence_and_where_each_field_came_from()
    {
        var book = Own(Data.AddRun("Tin Harbor", 1984, 2).Issues)[0];
        await Sync();

        var shown = Spaces().Replace((await Run("show", book)).Out, " ");

        Assert.All(
            ["series [metron] Tin Harbor", "+25 year same year", "+45 cover same cover (0 bits off)", "CC BY-SA"],
            line => Assert.Contains(line, shown)
        );
    }

    [Fact]
    public async Task Text_from_a_file_or_a_source_cannot_steer_the_terminal()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];
        issue.Stories.Add("\u001b]0;owned\u0007\u009b2J\u202e");
        Own([issue]);
        await Sync();

        Assert.DoesNotMatch("[\u001b\u0007\u009b\u202e]", $"{await Run("ls")}{await Run("show", "1")}");
        Assert.Equal(issue.Stories[0], await Shown("1", "title"));
    }

    [Fact]
    public async Task Search_asks_the_source_and_puts_the_very_title_first()
    {
        Data.AddRun("Absolute Tin Harbor", 2024, 2);
        var series = Data.AddRun("Tin Harbor", 1984, 2);

        var found = (await Run("search", "Tin", "Harbor!", "--json")).Json();
        var issues = (await Run("search", "tin harbor", "--number", "002", "--year", "1984", "--json")).Json();

        Assert.Equal((2, $"metron:series:{series.Id}"), (found.Count, (string)found[0]["id"]));
        Assert.Equal($"metron:{series[2].Id}", (string)Assert.Single(issues)["id"]);
    }

    [Fact]
    public async Task Status_tells_what_is_left_and_the_quota_at_no_cost()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 3).Issues);
        await Identify();

        var status = (await Run("status")).Out;

        Assert.Equal(1, Requests);
        Assert.All(["3 books: 3 matched.", "3 issues wait for details", "4,999 of 5,000 daily", Bench.Library], line =>
            Assert.Contains(line, status)
        );
    }

    [Fact]
    public async Task Doctor_passes_a_sound_home_and_fails_wrong_credentials()
    {
        Assert.All(
            (await Run("doctor", "--json")).Json().Where(finding => (string)finding["check"] != "browser"),
            finding => Assert.Equal("ok", (string)finding["state"])
        );

        Bench.Variables["METRON_TOKEN"] = "revoked";
        Assert.Contains("refused", (await Run(2, "doctor")).Out);
    }

    [Fact]
    public async Task A_catalog_that_is_damaged_or_from_a_newer_version_is_named_and_left_alone()
    {
        var catalog = Path.Combine(Bench.Home, "catalog.db");
        await Run("ls");
        using (var connection = new SqliteConnection($"Data Source={catalog};Pooling=false"))
        {
            connection.Open();
            new SqliteCommand(
                "INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99')",
                connection
            ).ExecuteNonQuery();
        }

        SqliteConnection.ClearPool(new(PlainSql.ConnectionString(catalog)));
        var bytes = File.ReadAllBytes(catalog);
        foreach (var command in new[] { "ls", "scan", "sync", "backup" })
        {
            Assert.Contains("newer MetaSync", (await Run(2, command)).Error);
        }

        SqliteConnection.ClearPool(new(PlainSql.ConnectionString(catalog)));
        Assert.Equal(bytes, File.ReadAllBytes(catalog));
        Assert.False(Directory.Exists(Path.Combine(Bench.Home, "state", "backups")));

        var other = Bench.Write("other/catalog.db", new string('x', 5000));
        Assert.StartsWith(other, (await Run(1, "ls", "--home", Bench.PathOf("other"))).Error);
        Assert.Equal(5000, new FileInfo(other).Length);
    }

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();

    [Theory]
    [InlineData("metasync sy", "sync")]
    [InlineData("metasync roots m", "move")]
    [InlineData("metasync get --cha", "--chapters")]
    [InlineData("metasync convert a.cbr --to e", "epub")]
    [InlineData("metasync sync ", "")]
    public async Task The_shell_is_told_the_words_that_fit(string line, string words) =>
        Assert.Equal(words, (await Run("completion", $"--of={line}")).Out.Trim());
}
