namespace Evacuation.Cad.Settings;

/// <summary>One thing that a user can set, under the same name as an option, in a settings file and in Cake.</summary>
/// <param name="Name">Without the leading dashes.</param>
/// <param name="Form">What its value looks like.</param>
/// <param name="Help">One sentence or two.</param>
/// <param name="Apply">
/// Replaces the setting with the given values. Throws <see cref="FormatException"/> for a bad one.
/// </param>
internal sealed record Setting(string Name, string Form, string Help, Func<PlanSettings, string[], PlanSettings> Apply)
{
    public const string LineForm = "X1,Y1,X2,Y2";
    public const string FileForm = "FILE";

    private const string SwitchForm = "yes|no";

    /// <summary>Whether it takes several values.</summary>
    public bool Repeats { get; private init; }

    /// <summary>Whether its values are added to those of a weaker source, and do not replace them.</summary>
    public bool Accumulates { get; private init; }

    /// <summary>Whether it is on or off, and as an option takes no value.</summary>
    public bool IsSwitch => Form == SwitchForm;

    /// <summary>Whether a value of it names a file.</summary>
    public bool IsPath(string value) =>
        Form == FileForm || (Name == "code" && new PlanSettings { Code = value }.CodeFile is not null);

    public static Setting One(string name, string form, string help, Func<PlanSettings, string, PlanSettings> apply) =>
        new(name, form, help, (settings, values) => apply(settings, values[0]));

    public static Setting Many(
        string name,
        string form,
        string help,
        Func<PlanSettings, string[], PlanSettings> apply
    ) => new(name, form, help, apply) { Repeats = true };

    public static Setting Accumulating(
        string name,
        string form,
        string help,
        Func<PlanSettings, string[], PlanSettings> apply
    ) => Many(name, form, help, apply) with { Accumulates = true };

    public static Setting Lines(string name, string help, Func<PlanSettings, DrawingLine[], PlanSettings> apply) =>
        Many(name, LineForm, help, (settings, values) => apply(settings, Array.ConvertAll(values, SettingValues.Line)));

    public static Setting Switch(string name, string help, Func<PlanSettings, bool, PlanSettings> apply) =>
        One(name, SwitchForm, help, (settings, text) => apply(settings, SettingValues.IsOn(text)));
}
