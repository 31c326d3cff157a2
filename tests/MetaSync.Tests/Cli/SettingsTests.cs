using System.Text;

namespace MetaSync.Tests.Cli;

public sealed class SettingsTests : BenchTest
{
    private string File => Path.Combine(Directory.CreateDirectory(Bench.Home).FullName, "appsettings.json");

    [Theory]
    [InlineData("""{"Sources":{"Metron":{"MinInterval":"00:00:03"}}}""", "utf-8")]
    [InlineData("// slower\r\n{ \"sources\": { \"metron\": { \"minInterval\": \" 3 s \", }, }, }", "utf-16")]
    [InlineData("""{"Sources:Metron:MinInterval":"3000ms"}""", "utf-8")]
    public async Task The_users_file_is_read_as_people_save_it(string json, string encoding)
    {
        System.IO.File.WriteAllText(File, json, Encoding.GetEncoding(encoding));

        await Run("search", "tin");
        await Run("search", "salt");

        Assert.Equal(TimeSpan.FromSeconds(3), Clock.Elapsed);
    }

    [Fact]
    public async Task A_variable_overrides_the_users_file()
    {
        System.IO.File.WriteAllText(File, """{"Sources":{"Metron":{"Enabled":true}}}""");
        Bench.Variables["METASYNC_Sources__Metron__Enabled"] = "False";
        Bench.Comic("Tin Harbor 001.cbz");

        Assert.Contains("switched off", (await Sync()).Error);
        Assert.Equal(0, Requests);
    }

    [Theory]
    [InlineData("{\n\"Http\": {\n oops", "not valid JSON (line 3)")]
    [InlineData("[]", "must be an object")]
    [InlineData("""{"Sources":{"Metron":{"MinInterval":3}}}""", "Sources:Metron:MinInterval must be a length of time")]
    [InlineData(
        """{"Sources":{"Metron":{"RequestsPerMinute":0}}}""",
        "RequestsPerMinute must be a whole number from 1"
    )]
    [InlineData("""{"Sources":{"Metron":{"Enabled":"perhaps"}}}""", "Enabled must be true or false")]
    [InlineData("""{"Matching":{"Language":"Elvish"}}""", "Matching:Language")]
    public async Task A_bad_setting_gets_one_line_that_names_the_file_and_the_cause(string json, string cause)
    {
        System.IO.File.WriteAllText(File, json);

        var line = Assert.Single((await Sync(2)).ErrorLines);

        Assert.StartsWith(File, line);
        Assert.Contains(cause, line);
    }

    [Fact]
    public async Task A_bad_address_names_its_variable_and_does_not_show_a_password_in_it()
    {
        Bench.Variables["METASYNC_Sources__Metron__BaseUrl"] = "http://reader:secret@127.0.0.1:9/api/";

        Assert.Matches("^METASYNC_Sources__Metron__BaseUrl(?!.*secret)", (await Sync(2)).Error);
    }

    [Fact]
    public async Task A_mistyped_setting_is_pointed_out_and_so_is_a_variable_for_a_mistyped_source()
    {
        System.IO.File.WriteAllText(File, """{"Sources":{"Metron":{"MinIntervall":"3s"}}}""");
        Bench.Variables["METASYNC_Sources__Metrn__Enabled"] = "false";

        var outcome = await Run("status");

        Assert.Equal(2, outcome.ErrorLines.Length);
        Assert.Matches("(?s)MinIntervall is unknown.*Metrn:Enabled is unknown", outcome.Error);
    }
}
