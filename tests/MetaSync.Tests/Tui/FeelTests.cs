using System.Collections;
using System.Globalization;
using System.Resources;
using System.Text.RegularExpressions;
using MetaSync.Tui.Wording;
using Terminal.Gui.Drawing;

namespace MetaSync.Tests.Tui;

/// <summary>What holds on every screen.</summary>
public sealed partial class FeelTests : UiTest
{
    private const string EveryScreen = "1 2 ] ] 3 ] 4 ] ] 5 ] ] ] ] ] 6 7 8 ]";

    [Theory]
    [InlineData(80, 24, "T")]
    [InlineData(80, 24, "L")]
    [InlineData(200, 60, "L")]
    public async Task Every_screen_shows_all_tabs_and_the_ways_to_the_keys_and_out(int width, int height, string key)
    {
        await SyncedRun();
        using var ui = Open().Resize(width, height).Press(key);

        foreach (var next in EveryScreen.Split(' '))
        {
            ui.Press(next);
            Assert.Matches(@"^ ?1 ?\w.* 8 ?(Downloads|Загрузки) *$", ui.Lines[0]);
            Assert.Matches(@"(?s) : \w.* \? \w.* q \w", string.Concat(ui.Lines[(height - 2)..height]));
            Assert.EndsWith("╯", ui.Lines[height - (width == 80 ? 4 : 3)]);
        }
    }

    [Fact]
    public async Task No_key_at_any_size_ends_it_shows_a_fault_or_leaves_a_stale_cell()
    {
        DoubtfulRun("Salt Choir", 2);
        await SyncedRun();
        Bench.Variables["PWD"] = Bench.Library;
        var keys = (
            EveryScreen + " [ j k h l g G a / e r R * w o b s c p v z i y n f m u : ? Space Tab Esc Esc Esc F3 F4"
        ).Split(' ');
        var random = new Random(1);
        using var ui = Open();

        for (var step = 0; step < 400; step++)
        {
            ui.Press(keys[random.Next(keys.Length)]).Lacks("has a bug");
            Assert.Equal(ui.Text, ui.Redraw().Text);
            _ = step % 20 == 0 ? ui.Resize(random.Next(1, 220), random.Next(1, 70)) : ui;
        }

        ui.Resize(80, 24).Press("Esc 7").Shows("Requests left");
    }

    [Fact]
    public async Task The_keys_are_listed_and_the_palette_finds_the_actions_of_other_screens()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Press("?").Type("unread").Shows("Unread", " R").Press("Esc").Lacks("Unread");
        ui.Press(":").Answer("plan all names").Shows("organize · 3 of 3");
    }

    [Fact]
    public async Task The_mouse_chooses_tabs_rows_and_keys()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Click("Activity").Shows("Requests left").Click("Library").Click(" 2 1984").Click("r Read");
        Assert.Equal(["false", "true", "false"], Each(await List(), "read"));
        ui.Click(" 1 1984", twice: true).Shows("Tin Harbor (1984) #1");
        ui.Press("Esc").Wheel(" 1 1984").Press("Enter").Shows("Tin Harbor (1984) #3");
    }

    [Fact]
    public async Task The_language_and_the_theme_switch_at_once_and_are_kept()
    {
        await SyncedRun();
        using (var ui = Open())
        {
            var dark = ui.Cells[5, 40].Attribute;
            ui.Press("L T").Shows("Библиотека", "3 книги").Lacks("Library");
            Assert.True(ui.Cells[5, 40].Attribute.Value.Background.R > dark.Value.Background.R);
        }

        using var again = Open();
        again.Shows("Библиотека").Press("Д").Shows("Library");
    }

    [Fact]
    public async Task With_NO_COLOR_no_cell_has_a_colour_and_the_cursor_still_shows()
    {
        await SyncedRun();
        Bench.Variables["NO_COLOR"] = "1";
        using var ui = OpenWide();

        foreach (var next in $"{EveryScreen} 1 /".Split(' '))
        {
            Assert.Equal(
                [(Color.None, Color.None)],
                ui.Press(next)
                    .Cells.Cast<Cell>()
                    .Select(cell => (cell.Attribute.Value.Foreground, cell.Attribute.Value.Background))
                    .Distinct()
            );
        }

        Assert.Equal(TextStyle.Reverse, ui.Press("Esc").Cells[3, 40].Attribute.Value.Style);
    }

    [Fact]
    public async Task Wide_characters_line_up_and_control_characters_stay_text()
    {
        Bench.Comic(
            "a.cbz",
            comicInfo: "<Series>塩の合唱団と錫の港のとても長い物語</Series><Number>1</Number><Year>1984</Year>"
        );
        Bench.Comic("Tin\u001b[31m_Harbor\u009b 002 (1984).cbz");
        await Scan();
        using var ui = Open();

        var cells = ui.Shows("塩の合唱団").Cells;
        Assert.Equal(YearAt(3), YearAt(4));
        Assert.DoesNotContain(ui.Press("Enter").Shows("[31m_Harbor").Cells.Cast<Cell>(), cell =>
            cell.Grapheme.Any(char.IsControl)
        );

        int YearAt(int row) =>
            Enumerable
                .Range(0, 76)
                .Single(x => string.Concat(Enumerable.Range(x, 4).Select(at => cells[row, at].Grapheme)) is "1984");
    }

    [Fact]
    public void Each_language_has_every_word_with_the_same_values_in_it()
    {
        var (english, russian) = (WordsOf("English"), WordsOf("Russian"));

        Assert.Equal(Enum.GetNames<Word>().Order(), english.Keys.Where(name => !name.Contains('.')).Order());
        Assert.Equal(english, russian);

        static Dictionary<string, string> WordsOf(string language) =>
            new ResourceManager(language, typeof(Word).Assembly)
                .GetResourceSet(CultureInfo.InvariantCulture, true, true)
                .Cast<DictionaryEntry>()
                .ToDictionary(
                    word => (string)word.Key,
                    word => string.Concat(Slot().Matches((string)word.Value).Select(slot => slot.Value).Order())
                );
    }

    [Theory]
    [InlineData(1, "1 книга")]
    [InlineData(22, "22 книги")]
    [InlineData(111, "111 книг")]
    public void A_Russian_count_takes_its_own_form(int count, string expected) =>
        Assert.Equal(expected, new Texts(Language.Russian)[Word.BookCount, count]);

    [Theory]
    [InlineData("dated 1984, not 1990", "датирован 1984, а не 1990")]
    [InlineData("by A {Writer}, as the file says", "автор: A {Writer}, как и в файле")]
    [InlineData("5 siblings fit this series too", "соседних файлов, подходящих к этой серии: 5")]
    [InlineData("something new", "something new")]
    public void Evidence_is_translated_with_its_values(string english, string russian) =>
        Assert.Equal(russian, new Sentences("RussianEvidence").Translate(english));

    [GeneratedRegex(@"\{\d")]
    private static partial Regex Slot();
}
