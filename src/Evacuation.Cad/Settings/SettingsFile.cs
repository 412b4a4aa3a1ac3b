using Evacuation.Cad.Files;

namespace Evacuation.Cad.Settings;

/// <summary>
/// Reads the settings files beside a drawing: lines of <c>name = value</c>, with the names of the options.
/// </summary>
internal static class SettingsFile
{
    /// <summary>The version of the format, which a file may state.</summary>
    public const int Format = 1;
    public const string FolderWideName = "evac.ini";

    public static string PathFor(string drawing) => Path.ChangeExtension(drawing, ".evac.ini");

    /// <summary>The folder's settings, and over them the drawing's own.</summary>
    public static PlanSettings LoadBeside(string drawing)
    {
        string[] paths = [IniLine.PathFrom(drawing, FolderWideName), PathFor(drawing)];
        return paths.Where(File.Exists).Aggregate(new PlanSettings(), Load);
    }

    public static PlanSettings Apply(PlanSettings settings, string text)
    {
        var given = new GivenSettings(name => $"'{name}'");
        IniLine.ReadEach(text, (line, _) => Add(IniLine.Parse(line), given));
        return given.Over(settings);
    }

    private static PlanSettings Load(PlanSettings before, string path)
    {
        PlanSettings settings;
        try
        {
            settings = Apply(before, InputFiles.ReadText(path));
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"In the settings file '{path}':");
        }

        if (settings.RoomsFile is { } rooms && rooms != before.RoomsFile)
            settings = settings with { RoomsFile = IniLine.PathFrom(path, rooms) };
        if (settings.CodeFile is { } code && code != before.Code)
            settings = settings with { Code = IniLine.PathFrom(path, code) };
        return settings;
    }

    private static void Add(IniLine line, GivenSettings given)
    {
        if (line.Name == "format")
        {
            line.RequireFormat(Format);
            return;
        }

        Setting setting = KnownSettings.Find(line.Name)
            ?? throw IniLine.Refusal($"there is no setting '{line.Name}'. The settings are {KnownSettings.Names}.");
        given.Add(setting, line.ValueFor(setting));
    }
}
