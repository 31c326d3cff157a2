using System.Globalization;
using System.Resources;
using MetaSync.Core.Matching;

namespace MetaSync.Tui.Wording;

internal enum Language
{
    English,
    Russian,
}

/// <summary>
/// The words of one language, from its resource file. A count takes its noun's forms as its format, as in
/// <c>{0:book|books}</c>, and Russian has three.
/// </summary>
internal sealed class Texts(Language language) : IFormatProvider, ICustomFormatter
{
    private readonly ResourceManager _resources = new($"{language}", typeof(Texts).Assembly);

    private Sentences Sentences => field ??= new($"{language}Evidence");

    public string this[Word word, params object?[] values] => string.Format(this, Find($"{word}") ?? $"{word}", values);

    /// <summary>The name of a status, a field or another choice.</summary>
    public string Of<T>(T choice)
        where T : struct, Enum => Find($"{typeof(T).Name}.{choice}") ?? $"{choice}";

    public string Of(TimeSpan span) =>
        span switch
        {
            { TotalMinutes: < 1 } => this[Word.UnderAMinute],
            { TotalHours: < 1.5 } => this[Word.Minutes, (int)Math.Round(span.TotalMinutes)],
            { TotalDays: < 1.5 } => this[Word.Hours, (int)Math.Round(span.TotalHours)],
            _ => this[Word.Days, (int)Math.Round(span.TotalDays)],
        };

    public string Of(Evidence evidence) =>
        language is Language.English ? evidence.Text : Sentences.Translate(evidence.Text);

    public string Number(long count) =>
        count.ToString("N0", CultureInfo.InvariantCulture).Replace(',', language is Language.Russian ? ' ' : ',');

    public string? Find(string key) => _resources.GetString(key, CultureInfo.InvariantCulture);

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        arg is int count
            ? Number(count)
                + (format?.Split('|') is { } forms ? $" {forms[Math.Min(Form(count), forms.Length - 1)]}" : "")
            : Convert.ToString(arg, CultureInfo.InvariantCulture) ?? "";

    private int Form(int count) =>
        (language, count % 10, count % 100 / 10) switch
        {
            (Language.English, _, _) => count == 1 ? 0 : 1,
            (_, 1, not 1) => 0,
            (_, 2 or 3 or 4, not 1) => 1,
            _ => 2,
        };
}
