-- Does what a user would, through Neovim's own commands, and writes what it sees to seen.txt for NeovimTest.
local PATIENCE = 60000
local seen = {}

local function await(what, test)
  assert(vim.wait(PATIENCE, test, 10), "waited in vain for " .. what .. "; seen: " .. table.concat(seen, " / "))
end

local function line(number)
  return vim.fn.getline(number)
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
end

local function request(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE)))
  return assert(answer.result, vim.inspect(answer))
end

local function at_cursor()
  return vim.lsp.util.make_position_params(0, "utf-16")
end

-- Notes the text under each diagnostic, once they all have this code.
local function marked(code)
  local all
  await(code, function()
    all = vim.diagnostic.get(0)
    return #all > 0 and #vim.tbl_filter(function(each)
      return each.code ~= code or each.message:find("Looking for")
    end, all) == 0
  end)
  table.sort(all, function(one, other) return one.lnum < other.lnum end)
  for _, each in ipairs(all) do
    table.insert(seen, code .. ": " .. line(each.lnum + 1):sub(each.col + 1, each.end_col))
  end
end

local function take_fix(pattern)
  local tick = vim.b.changedtick
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(pattern) then
        table.insert(seen, "took: " .. options.format_item(item))
        return choose(item)
      end
    end
  end
  vim.lsp.buf.code_action()
  await(pattern, function() return vim.b.changedtick ~= tick end)
end

local function session()
  vim.cmd("edit desk.roster")
  marked("unknown-worker")
  go_to("Benjamn")
  take_fix("Change")
  marked("feasible")

  go_to([[wed: \zs1]])
  vim.cmd("normal! r2")
  marked("infeasible")
  take_fix("^Allow up to")
  marked("feasible")

  go_to([[for \zsall]])
  table.insert(seen, "completion: " .. request("textDocument/completion", at_cursor())[1].label)
  go_to([[all: .*\zsBenjamin]])
  table.insert(seen, "hover: " .. request("textDocument/hover", at_cursor()).contents.value:match("Benjamin,[^\n]*"))
  vim.lsp.buf.definition()
  await("the jump", function() return vim.fn.line(".") ~= 4 end)
  table.insert(seen, "definition: line " .. vim.fn.line("."))

  vim.lsp.buf.rename("Ben Okafor")
  await("the rename", function() return line(2):find("Okafor") end)
  if vim.lsp.buf.format then
    vim.lsp.buf.format({ timeout_ms = PATIENCE })
  else
    vim.lsp.buf.formatting_sync(nil, PATIENCE)
  end
  vim.cmd("silent wall")
  marked("feasible")

  vim.fn.writefile(seen, "seen.txt")
  vim.lsp.stop_client((vim.lsp.get_clients or vim.lsp.get_active_clients)())
  await("the exit", function() return #vim.fn.readfile("seen.txt") > #seen end)
end

local done, fault = xpcall(session, debug.traceback)
if not done then
  io.stderr:write(fault .. "\n" .. vim.inspect(vim.diagnostic.get()) .. "\n")
end
vim.cmd(done and "qall!" or "cquit!")
