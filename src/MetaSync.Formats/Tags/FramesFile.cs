using System.Globalization;
using System.Xml.Linq;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Tags;

/// <summary>A book's frames, as they lie in its archive.</summary>
internal static class FramesFile
{
    public const string FileName = "Frames.xml";

    /// <summary>A frame that is not on its page is left out.</summary>
    public static BookFrames Read(byte[] bytes) =>
        LenientXml
            .Load(bytes, "Frames")
            .All("Page")
            .Where(page => page.Attr("Number").AsInteger() > 0)
            .Aggregate(BookFrames.None, (all, page) =>
                all.With(
                    page.Attr("Number").AsInteger()!.Value,
                    [.. page.All("Frame").Select(Read).Where(frame => frame.IsPossible()).Take(Frame.MostOnAPage)]
                )
            );

    public static byte[] Write(BookFrames frames) =>
        new XElement(
            "Frames",
            frames.Pages.Select(page => new XElement(
                "Page",
                new XAttribute("Number", page.Key),
                page.Value.Select(Write)
            ))
        ).ToBytes();

    private static Frame Read(XElement frame)
    {
        return new(
            Number("X") ?? 0,
            Number("Y") ?? 0,
            Number("Width") ?? 0,
            Number("Height") ?? 0,
            Number("Seconds") ?? 3
        );

        double? Number(string name) =>
            double.TryParse(frame.Attr(name)?.Replace(',', '.'), CultureInfo.InvariantCulture, out var number)
                ? number
                : null;
    }

    private static XElement Write(Frame frame) =>
        new(
            "Frame",
            new XAttribute("X", frame.X),
            new XAttribute("Y", frame.Y),
            new XAttribute("Width", frame.Width),
            new XAttribute("Height", frame.Height),
            new XAttribute("Seconds", frame.Seconds)
        );
}
