namespace MetaSync.Tests.Cli;

public sealed class AccountTests : BenchTest
{
    public AccountTests()
    {
        Bench.Variables.Remove("METRON_TOKEN");
        Own(Data.AddRun("Tin Harbor", 1984, 2).Issues);
    }

    [Theory]
    [InlineData($" Bearer {MetronGate.Token}\r\n")]
    [InlineData($"{MetronGate.Password}\n", "--user", MetronGate.User)]
    public async Task A_login_is_checked_stored_for_the_user_alone_and_in_no_other_file(
        string input,
        params string[] options
    )
    {
        var login = await Bench.RunAsync(["login", "metron", .. options], input, TestHost.Token);
        var sync = await Run("sync", Bench.Library, "--record", Path.Combine(Bench.Home, "recordings"));

        Assert.Equal((0, 2), (login.Status, (await List("status:matched")).Count));
        string[] secrets =
        [
            "for-the-stand-in",
            "of the stand-in",
            Metron.Log[0].Call.Header("Authorization").Split(' ')[1],
        ];
        var stored = Assert.Single(Directory.GetFiles(Bench.Home, "*", SearchOption.AllDirectories), file =>
            secrets.Any(Read(file).Contains)
        );
        Assert.DoesNotContain(secrets, $"{login}{sync}".Contains);
        Assert.True(
            OperatingSystem.IsWindows()
                || File.GetUnixFileMode(stored) == (UnixFileMode.UserRead | UnixFileMode.UserWrite)
        );

        await Run("logout", "metron");
        Assert.False(File.Exists(stored));

        static string Read(string file)
        {
            using var reader = new StreamReader(
                new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            );
            return reader.ReadToEnd();
        }
    }

    [Fact]
    public async Task A_wrong_token_is_not_stored()
    {
        var login = await Bench.RunAsync(["login", "metron"], "revoked", TestHost.Token);

        Assert.Equal((2, "Metron refused the credentials. Nothing was stored."), (login.Status, login.Error.Trim()));
        Assert.Contains("without an account", (await Sync()).Error);
    }

    [Fact]
    public async Task A_wrong_password_is_sent_once_however_often_sync_is_run_until_it_changes()
    {
        (Bench.Variables["METRON_USER"], Bench.Variables["METRON_PASS"]) = (MetronGate.User, "wrong");
        for (var run = 0; run < 4; run++)
        {
            Assert.StartsWith("Metron refused the credentials.", Assert.Single((await Sync(2)).ErrorLines));
        }

        Bench.Variables["METRON_PASS"] = MetronGate.Password;
        await Sync();

        Assert.Equal((1, 2), (Metron.Count(401), (await List("status:matched")).Count));
    }

    [Fact]
    public async Task A_token_that_could_break_a_header_is_refused_without_being_shown()
    {
        Bench.Variables["METRON_TOKEN"] = "secret\r\nX-Other: 1";

        Assert.DoesNotContain("secret", (await Sync(2)).Error);
        Assert.Equal(0, Requests);
    }
}
