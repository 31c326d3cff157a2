using MetaSync.Testing.Terminals;

namespace MetaSync.Tests.Tui;

public sealed class FirstRunTests : UiTest
{
    [Fact]
    public async Task A_new_user_chooses_a_folder_logs_in_sees_an_estimate_and_starts()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        var books = Own(series.Issues);
        Bench.Variables.Remove("METRON_TOKEN");
        using var ui = new HeadlessUi(Bench, 80, 24);

        ui.Shows("Welcome").Press("Enter").Answer(Path.Combine(Bench.Folder, "Absent")).Press("Enter").Shows("Absent");
        ui.Press("Enter").Answer($"'{Bench.Library}/'").Press("Enter").Shows("3 books", "metron.cloud");
        ui.Press("Enter Enter").Answer("a-wrong-token").Shows("refused").Press("Enter Enter").Type(MetronGate.Token);
        ui.Lacks(MetronGate.Token).Press("Enter").Shows("Metron is asked first", "requests").Press("Enter");

        ui.Shows("3 books: 3 matched");
        await AssertAre(series.Issues, books);
    }

    [Fact]
    public void The_demo_opens_with_a_few_runs_to_reconcile_and_asks_no_service()
    {
        using var ui = new HeadlessUi(Bench, 200, 60, "demo", "--tui");

        ui.Press("2").Shows("3 runs left");
        var demo = ui.Text[ui.Text.IndexOf(Path.GetTempPath(), StringComparison.Ordinal)..].Split("Comics")[0];
        Assert.Contains(ui.Lines, line => line[..80].Contains('▀') && line[80..].Contains('▀'));
        ui.Press("Enter Enter Enter").Shows("Nothing is left").Press("3 w y").Shows("24 files changed");

        Assert.Equal(0, Requests);
        Directory.Delete(demo, recursive: true);
    }

    [Fact]
    public async Task With_no_terminal_it_says_so() => Assert.Contains("needs a terminal", (await Run(2, "tui")).Error);
}
