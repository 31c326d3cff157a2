namespace MetaSync.Tui.Widgets;

/// <summary>A view that keeps something of the theme, and must renew it when that changes.</summary>
internal interface IStyled
{
    void Restyle();
}
