namespace Evacuation.Cad.Settings;

/// <summary>An exit that the user gives beside the source's own.</summary>
/// <param name="Name">Empty if it has none.</param>
/// <param name="Line">Jamb to jamb.</param>
internal sealed record AddedExit(string Name, DrawingLine Line)
{
    public const string Form = $"[NAME:]{Setting.LineForm}";

    /// <exception cref="FormatException">It does not end in a line.</exception>
    public static AddedExit Parse(string text)
    {
        int colon = text.LastIndexOf(':');
        return new AddedExit(text[..Math.Max(0, colon)].Trim(), SettingValues.Line(text[(colon + 1)..]));
    }

    /// <summary>As the setting takes it.</summary>
    public override string ToString() =>
        Name.Length > 0 ? $"{Name}: {SettingValues.Text(Line)}" : SettingValues.Text(Line);
}
