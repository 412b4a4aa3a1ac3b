using Evacuation.Cad.Editing;

namespace Evacuation.Cad.Tests;

/// <summary>Edits inputs in a folder of its own, and waits for each plan.</summary>
public abstract class SessionTest : BuildingTest
{
    private protected static async Task<EditorSession> Open(string path)
    {
        var session = new EditorSession(path, Path.Combine(Path.GetDirectoryName(path)!, "out"));
        await session.Planned;
        return session;
    }

    private protected static async Task<StateView> Apply(EditorSession session, params Edit[] edits)
    {
        foreach (Edit edit in edits)
        {
            session.Apply(edit);
            await session.Planned;
        }

        return session.State;
    }

    /// <summary>A file counts as written once it has been seen twice.</summary>
    private protected static async Task<StateView> Follow(EditorSession session)
    {
        session.FollowFiles();
        session.FollowFiles();
        await session.Planned;
        return session.State;
    }

    private protected static Edit Setting(string name, string value, int? storey = null) =>
        new(EditKind.Setting, storey, Name: name, Value: value);

    private protected static List<MarkView> Marks(EditorSession session, MarkKind kind, int storey = 0) =>
        session.Storey(storey).Marks.FindAll(mark => mark.Kind == kind);

    private protected static double PeopleAt(EditorSession session, double x, double y, int storey = 0) =>
        Math.Round(session.Room(storey, x, y)!.People!.Value, 1);

    private protected string Read(string name) => File.ReadAllText(Folder[name]);

    private protected Task<EditorSession> Open(Sketch sketch, string? settings = null)
    {
        if (settings is not null)
            Folder.Put("floor.evac.ini", settings);
        return Open(Folder.Put("floor.dxf", sketch.Bytes()));
    }
}
