using Terminal.Gui.Drawing;

namespace MetaSync.Tui.Frame;

/// <summary>What a piece of text means. A theme gives it its look.</summary>
internal enum Ink
{
    Plain,
    Dim,
    Heading,
    Accent,
    Good,
    Warning,
    Bad,

    /// <summary>The cursor of the pane that has the keys.</summary>
    Cursor,

    /// <summary>The cursor of any other pane.</summary>
    Resting,
}

internal sealed class Theme
{
    private readonly Dictionary<Ink, Scheme> _schemes;

    /// <summary>Without colour it keeps the terminal's own, and tells things apart by weight and reversal.</summary>
    public Theme(bool isLight, bool hasColour)
    {
        HasColour = hasColour;
        Func<Ink, Attribute> look = hasColour ? ink => Coloured(ink, isLight) : Colourless;
        _schemes = Enum.GetValues<Ink>()
            .ToDictionary(
                ink => ink,
                ink => new Scheme(look(ink))
                {
                    HotNormal = look(ink),
                    Focus = look(Ink.Cursor),
                    Active = look(Ink.Resting),
                    Editable = look(Ink.Resting),
                    Highlight = look(ink),
                }
            );
    }

    public bool HasColour { get; }

    public Attribute this[Ink ink] => _schemes[ink].Normal;

    public Scheme SchemeOf(Ink ink) => _schemes[ink];

    /// <summary>For a frame or a field, which looks the same with the keys and without.</summary>
    public Scheme Even(Ink ink) => _schemes[ink] with { Focus = this[ink], HotFocus = this[ink], Editable = this[ink] };

    private static Attribute Colourless(Ink ink) =>
        new(
            Color.None,
            Color.None,
            ink switch
            {
                Ink.Cursor => TextStyle.Reverse,
                Ink.Resting => TextStyle.Underline,
                Ink.Dim => TextStyle.Faint,
                Ink.Heading or Ink.Accent or Ink.Bad => TextStyle.Bold,
                _ => TextStyle.None,
            }
        );

    private static Attribute Coloured(Ink ink, bool isLight)
    {
        var (paper, text, accent) = (
            Pick("#1b1e26", "#fbfaf6"),
            Pick("#d7dae2", "#24272e"),
            Pick("#72b4f2", "#1259a8")
        );
        return ink switch
        {
            Ink.Dim => new(Pick("#858c9c", "#6a6f7a"), paper),
            Ink.Heading => new(text, paper, TextStyle.Bold),
            Ink.Accent => new(accent, paper),
            Ink.Good => new(Pick("#8fcb7f", "#1f7232"), paper),
            Ink.Warning => new(Pick("#e8c170", "#8f5d00"), paper),
            Ink.Bad => new(Pick("#f08282", "#b3261e"), paper),
            Ink.Cursor => new(paper, accent),
            Ink.Resting => new(text, Pick("#363c4b", "#dfe2e8")),
            _ => new(text, paper),
        };

        Color Pick(string onDark, string onLight) => new(isLight ? onLight : onDark);
    }
}
