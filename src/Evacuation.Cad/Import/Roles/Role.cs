namespace Evacuation.Cad.Import;

/// <summary>What a layer, a block or a line stands for.</summary>
internal enum Role
{
    /// <summary>Its name says nothing, so its shape decides.</summary>
    Unknown,
    Wall,
    Column,
    Glazing,
    Door,
    DoorOrWindow,
    Exit,

    /// <summary>Something to walk round, whose inside is not floor.</summary>
    Obstacle,
    Railing,
    Void,

    /// <summary>The edge of the walkable area.</summary>
    Outline,
    Stair,

    /// <summary>The outlines of rooms, which run across their doorways. They are walls only in a drawing that has no others.</summary>
    Rooms,

    /// <summary>Hatching. It is walls only in a drawing that has no others.</summary>
    Pattern,
    Furniture,
    Ignored,
}

/// <summary>The groups of roles that are treated alike.</summary>
internal static class Roles
{
    /// <summary>Part of the building's fabric: what doors are set in, and what keeps the outdoors out.</summary>
    public static bool IsFabric(this Role role) => role is Role.Wall or Role.Column or Role.Glazing or Role.Outline;

    public static bool IsBarrier(this Role role) =>
        role.IsFabric() || role is Role.Obstacle or Role.Railing or Role.Void;

    public static bool IsDoorLike(this Role role) => role is Role.Door or Role.DoorOrWindow;

    /// <summary>The word for it in reports and in the vocabulary.</summary>
    public static string Word(this Role role) =>
        role == Role.DoorOrWindow ? "door-or-window" : role.ToString().ToLowerInvariant();
}
