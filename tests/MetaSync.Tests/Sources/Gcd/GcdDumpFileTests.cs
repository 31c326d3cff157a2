using MetaSync.Sources.Gcd.Dump;
using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Sources.Gcd;

public sealed class GcdDumpFileTests : GcdTest
{
    private readonly GcdIssue _issue;
    private readonly string _book;

    public GcdDumpFileTests()
    {
        _issue = Gcd.AddRun("Tin Harbor Patrol", 1984, 3)[2];
        _issue.Stories.Add(new("Low Tide") { Credits = { ("A. Writer", "script") } });
        _book = Own([_issue])[0];
        WriteDump();
    }

    private string Cache => Path.Combine(Bench.Home, "cache");

    private string[] Indexes => Directory.GetFiles(Cache, "dump-index-*", SearchOption.AllDirectories);

    [Theory]
    [InlineData("missing", "there is no such file")]
    [InlineData("folder", "it is a folder")]
    [InlineData("zip", "Unzip it")]
    [InlineData("mysql", "it is the MySQL dump")]
    [InlineData("empty", "it is no SQLite database")]
    [InlineData("cut", "cut short")]
    [InlineData("drop table gcd_issue", "it has no table gcd_issue")]
    [InlineData("alter table gcd_series rename name to title", "it has no column gcd_series.name")]
    public async Task A_file_that_is_no_dump_is_refused_by_name_when_it_is_first_used(string fault, string expected)
    {
        Spoil(fault);
        await Scan();

        var error = (await Run(2, "match")).Error;

        Assert.All([DumpPath, expected, "Sources:Gcd:DumpPath"], part => Assert.Contains(part, error));
        await AssertNoIssue("waiting", _book);
    }

    [Theory]
    [InlineData("pragma journal_mode = wal")]
    [InlineData("drop table gcd_creator_name_detail; drop table gcd_creator; drop table stddata_language")]
    [InlineData("drop table gcd_story; drop table gcd_story_credit")]
    [InlineData(
        """
            create table bare (id integer primary key, series_id, number, key_date) without rowid;
            insert into bare select id, series_id, number, key_date from gcd_issue;
            drop table gcd_issue; alter table bare rename to gcd_issue;
            alter table gcd_series drop deleted; alter table gcd_series drop modified
            """
    )]
    public async Task A_dump_of_another_version_is_read_and_left_as_it_was(string change)
    {
        DumpBuilder.Alter(DumpPath, change);
        var before = await File.ReadAllBytesAsync(DumpPath, Token);

        await Sync();

        await AssertIs(_issue, _book);
        Assert.Equal([DumpPath], Directory.GetFiles(Path.GetDirectoryName(DumpPath)));
        Assert.Equal(before, await File.ReadAllBytesAsync(DumpPath, Token));
    }

    [Fact]
    public async Task A_dump_is_indexed_once_and_its_successors_index_takes_the_place_of_its_own()
    {
        var (first, again) = (await Sync(), await Sync());
        var index = Assert.Single(Indexes);
        WriteDump();

        Assert.Contains("Indexing", first.Error);
        Assert.DoesNotContain("Indexing", again.Error);
        Assert.Contains("Indexing", (await Sync()).Error);
        Assert.NotEqual(index, Assert.Single(Indexes));
    }

    [Fact]
    public async Task Several_that_start_together_build_one_index()
    {
        var said = new System.Collections.Concurrent.ConcurrentBag<string>();

        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Open(said.Add, Token), Token)));

        Assert.Single(said, sentence => sentence.StartsWith("Indexing", StringComparison.Ordinal));
    }

    [Fact]
    public async Task What_a_stop_a_kill_or_a_bad_disk_leaves_of_an_index_is_not_believed()
    {
        using var stop = new CancellationTokenSource();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Open(_ => stop.Cancel(), stop.Token));
        Assert.Empty(Indexes);

        await File.WriteAllTextAsync(Path.Combine(Cache, "gcd", "dump-index-draft"), "half of one", Token);
        await Open(_ => { }, Token);
        await File.WriteAllTextAsync(Assert.Single(Indexes), "not what was written", Token);

        Assert.Contains("Indexing", (await Sync()).Error);
        await AssertIs(_issue, _book);
    }

    private async Task Open(Action<string> say, CancellationToken token)
    {
        using var dump = new GcdDumpGateway(DumpPath, Path.Combine(Cache, "gcd"), say);
        await dump.CheckAsync(token);
    }

    private void Spoil(string fault)
    {
        var whole = File.ReadAllBytes(DumpPath);
        File.Delete(DumpPath);
        switch (fault)
        {
            case "missing":
                break;
            case "folder":
                Directory.CreateDirectory(DumpPath);
                break;
            case "zip":
                Comics.Zip(DumpPath, ("gcd.db", whole));
                break;
            case "mysql" or "empty":
                File.WriteAllText(DumpPath, fault is "empty" ? "" : "-- MySQL dump 10.13\nCREATE TABLE `gcd_issue` (");
                break;
            case "cut":
                File.WriteAllBytes(DumpPath, whole[..(whole.Length / 2)]);
                break;
            default:
                File.WriteAllBytes(DumpPath, whole);
                DumpBuilder.Alter(DumpPath, fault);
                break;
        }
    }
}
