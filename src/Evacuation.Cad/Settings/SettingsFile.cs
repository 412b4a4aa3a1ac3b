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

    public static string PathFor(string drawing) => DrawingFile.Beside(drawing, ".evac.ini");

    /// <summary>The folder's settings, and over them the drawing's own.</summary>
    public static PlanSettings LoadBeside(string drawing)
    {
        var (folder, own) = Beside(drawing, Drafts.None);
        return own.Over(folder.Over(new PlanSettings()));
    }

    /// <summary>What the folder's file says, and what the drawing's own does. Neither need exist.</summary>
    public static (GivenSettings Folder, GivenSettings Own) Beside(string drawing, Drafts drafts) =>
        (Load(IniLine.PathFrom(drawing, FolderWideName), drafts), Load(PathFor(drawing), drafts));

    /// <param name="text">The file's content.</param>
    /// <param name="path">Its path, from which the paths in it start.</param>
    public static GivenSettings Parse(string text, string path)
    {
        var given = new GivenSettings(name => $"'{name}'");
        IniLine.ReadEach(text, (line, _) => Add(IniLine.Parse(line), given, path));
        return given;
    }

    private static GivenSettings Load(string path, Drafts drafts)
    {
        try
        {
            return Parse(drafts.Exists(path) ? drafts.ReadText(path) : "", path);
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"In the settings file '{path}':");
        }
    }

    private static void Add(IniLine line, GivenSettings given, string path)
    {
        if (line.Name == "format")
        {
            line.RequireFormat(Format);
            return;
        }

        Setting setting = KnownSettings.Find(line.Name)
            ?? throw IniLine.Refusal($"there is no setting '{line.Name}'. The settings are {KnownSettings.Names}.");
        given.Add(setting, line.ValueFor(setting, path));
    }
}
