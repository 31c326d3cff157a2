using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Frame;

/// <summary>The two lists of all that can be done.</summary>
/// <param name="offers">Those of the screen that is shown.</param>
internal sealed class Palette(Desk desk, IEnumerable<Offer> offers)
{
    private Texts T => desk.Texts;

    public void ShowKeys() =>
        desk.Choose(
            T[Word.Help],
            [
                .. offers.Where(offer => offer.Verb is not Verb.None).DistinctBy(offer => offer.Verb).Select(Entry),
                new(T[Word.KeysMove], () => { }, "j k ↓ ↑"),
                new(T[Word.KeysPanes], () => { }, "h l ← →"),
                new(T[Word.KeysEnds], () => { }, "g G"),
                new(T[Word.KeysScreens], () => { }, "1…8"),
            ]
        );

    /// <summary>This screen's actions, then each screen, then the actions of the others.</summary>
    public void ShowActions(IEnumerable<Tab> tabs, Section shown, Action<Type, Action<Screen>?> go)
    {
        var sections = tabs.SelectMany(
                tab => tab.Sections,
                (tab, section) =>
                    (
                        Section: section,
                        Name: tab.Sections.Count > 1 ? $"{T[tab.Name]} › {T[section.Name]}" : T[tab.Name]
                    )
            )
            .ToList();
        desk.Choose(
            T[Word.Palette],
            [
                .. offers.Where(offer => offer.Verb is not (Verb.Palette or Verb.Back)).Select(Entry),
                .. sections.Select(each => new MenuEntry(each.Name, () => go(each.Section.Type, null))),
                .. from each in sections
                where each.Section != shown
                from offer in each.Section.Screen.Value.Offers()
                where offer.Verb is not Verb.Back
                select new MenuEntry(
                    $"{each.Name}: {T[offer.Name]}",
                    () => go(each.Section.Type, _ => Arrive(offer)),
                    Keymap.Label(offer.Verb)
                ),
            ]
        );
    }

    private MenuEntry Entry(Offer offer) => new(T[offer.Name], offer.Run, Keymap.Label(offer.Verb));

    /// <summary>
    /// Only what begins with a question or a preview is run on a screen that the user has not yet seen.
    /// </summary>
    private void Arrive(Offer offer)
    {
        if (
            offer.Verb
            is Verb.Search
                or Verb.Find
                or Verb.Paste
                or Verb.Group
                or Verb.Sort
                or Verb.Columns
                or Verb.Write
                or Verb.Organize
        )
        {
            offer.Run();
        }
        else
        {
            desk.Say(Word.ActsHere, T[offer.Name], Keymap.Label(offer.Verb is Verb.None ? Verb.Palette : offer.Verb));
        }
    }
}
